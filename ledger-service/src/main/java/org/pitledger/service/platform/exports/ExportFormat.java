package org.pitledger.service.platform.exports;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.platform.requests.InputChecks;
import org.springframework.http.MediaType;

/** A kind of file. */
public enum ExportFormat {
    CSV("text/csv;charset=UTF-8"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    private final String mediaType;

    ExportFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    /** Reads a {@code format} parameter; empty for JSON, which is the default. */
    public static Optional<ExportFormat> asked(@Nullable String parameter) {
        String id = InputChecks.oneOf("format", parameter, List.of("json", CSV.id(), XLSX.id()));
        return Arrays.stream(values()).filter(format -> format.id().equals(id)).findFirst();
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    MediaType mediaType() {
        return MediaType.parseMediaType(mediaType);
    }
}
