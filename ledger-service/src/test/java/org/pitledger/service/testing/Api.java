package org.pitledger.service.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import org.pitledger.schemas.events.Event;

/** Calls the HTTP interface as one caller, and checks every answer against OpenAPI. Paths are under /api/v1. */
public record Api(URI address, String token) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public Reply get(String path) {
        return call("GET", path, null, null);
    }

    public Reply post(String path) {
        return call("POST", path, null, null);
    }

    public Reply post(String path, String json) {
        return call("POST", path, "application/json", json.getBytes(UTF_8));
    }

    public Reply put(String path, String json) {
        return call("PUT", path, "application/json", json.getBytes(UTF_8));
    }

    public Reply delete(String path) {
        return call("DELETE", path, null, null);
    }

    public Reply send(List<Event> events) {
        return sendLines(Hands.lines(events));
    }

    public Reply sendLines(String lines) {
        return call("POST", "/events", "application/x-ndjson", lines.getBytes(UTF_8));
    }

    public Reply call(String method, String path, String contentType, byte[] body) {
        Reply reply = unchecked(method, "/api/v1" + path, contentType, body);
        ApiContract.check(method, path.replaceFirst("\\?.*", ""), reply);
        return reply;
    }

    /** For what the document does not describe. The path starts at the server's root. */
    public Reply unchecked(String method, String path, String contentType, byte[] body) {
        var request = HttpRequest.newBuilder(URI.create(address + path))
                .timeout(Duration.ofMinutes(2))
                .method(method, body == null ? BodyPublishers.noBody() : BodyPublishers.ofByteArray(body));
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        if (contentType != null) {
            request.header("Content-Type", contentType);
        }
        try {
            var response = HTTP.send(request.build(), BodyHandlers.ofByteArray());
            return new Reply(response.statusCode(), response.headers(), response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
