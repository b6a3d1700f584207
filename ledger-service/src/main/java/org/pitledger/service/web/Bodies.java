package org.pitledger.service.web;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.json.Wording;
import org.springframework.http.HttpStatus;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.json.JsonMapper;

/** Reads a small JSON request strictly, since a misspelt field would else grant more than was meant. It quotes no value. */
public final class Bodies {
    private static final int LONGEST = 32 * 1024;
    private static final JsonMapper STRICT = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private Bodies() {}

    public static <T extends Record> T read(InputStream body, Class<T> type) throws IOException {
        byte[] json = body.readNBytes(LONGEST + 1);
        if (json.length > LONGEST) {
            throw new Problem(HttpStatus.CONTENT_TOO_LARGE, "too-large", "This request takes at most 32 KiB.");
        }
        String fields = Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getName)
                .collect(Collectors.joining(", "));
        String cure = "Send one JSON object, whose fields are among " + fields + ".";
        try {
            return Optional.ofNullable(STRICT.readValue(json, type)).orElseThrow(() -> Problem.invalidParameter(cure));
        } catch (UnrecognizedPropertyException e) {
            throw Problem.invalidParameter(Wording.quote(e.getPropertyName()) + " is not a field. " + cure);
        } catch (JacksonException e) {
            String field = e.getPath().isEmpty() ? null : e.getPath().get(0).getPropertyName();
            throw field == null
                    ? Problem.invalidParameter(cure)
                    : Problem.invalidField(field, field + " holds the wrong kind of value.");
        }
    }

    public static <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw Problem.invalidField(field, field + " is missing.");
        }
        return value;
    }
}
