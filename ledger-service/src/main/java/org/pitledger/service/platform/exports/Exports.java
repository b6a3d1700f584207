package org.pitledger.service.platform.exports;

import org.pitledger.service.platform.requests.Caller;
import org.springframework.http.ContentDisposition;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;

/** Every CSV or XLSX download goes through here. */
@Component
public class Exports {
    private final ExportLog log;

    Exports(ExportLog log) {
        this.log = log;
    }

    /** Records in the log that this caller took the file, and gives it. Call it outside any read-only transaction. */
    public ResponseEntity<byte[]> download(Export export, ExportFormat format, Caller caller) {
        byte[] file = switch (format) {
            case CSV -> CsvFile.of(export.grids().get(0));
            case XLSX -> XlsxFile.of(export);
        };
        String name = export.name() + "." + format.id();
        log.exported(name, caller);
        return ResponseEntity.ok()
                .contentType(format.mediaType())
                .headers(headers -> headers.setContentDisposition(
                        ContentDisposition.attachment().filename(name).build()))
                .body(file);
    }
}
