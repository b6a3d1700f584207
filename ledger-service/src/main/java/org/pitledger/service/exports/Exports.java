package org.pitledger.service.exports;

import org.pitledger.service.web.Caller;
import org.springframework.http.ContentDisposition;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;

/** The one way out for a CSV or XLSX file. */
@Component
public class Exports {

    /** Gives the file to this caller. */
    public ResponseEntity<byte[]> download(Export export, Format format, Caller caller) {
        byte[] file = switch (format) {
            case CSV -> CsvFile.of(export.grids().get(0));
            case XLSX -> XlsxFile.of(export);
        };
        return ResponseEntity.ok()
                .contentType(format.mediaType())
                .headers(headers -> headers.setContentDisposition(ContentDisposition.attachment()
                        .filename(export.name() + "." + format.id())
                        .build()))
                .body(file);
    }
}
