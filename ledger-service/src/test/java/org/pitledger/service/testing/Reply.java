package org.pitledger.service.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpHeaders;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An HTTP answer. */
public record Reply(int status, HttpHeaders headers, byte[] body) {
    public String text() {
        return new String(body, UTF_8);
    }

    public JsonNode json() {
        return JsonMapper.shared().readTree(body);
    }

    public List<JsonNode> jsonLines() {
        return text().lines().map(JsonMapper.shared()::readTree).toList();
    }

    /** Where a redirect within the site leads; else empty. */
    public String location() {
        return headers.firstValue("Location").orElse("").replaceFirst("^http://127[.0-9:]+", "");
    }

    public String mediaType() {
        return headers.firstValue("Content-Type").orElse("").replaceFirst(";.*", "");
    }

    /** The body of an answer that must have succeeded. */
    public JsonNode ok() {
        assertThat(status).as(this::text).isBetween(200, 299);
        return json();
    }

    /** The body of an answer that must be this problem. */
    public JsonNode problem(int expectedStatus, String code) {
        assertThat(status).as(this::text).isEqualTo(expectedStatus);
        assertThat(mediaType()).isEqualTo("application/problem+json");
        assertThat(json().path("code").asString()).as(this::text).isEqualTo(code);
        return json();
    }
}
