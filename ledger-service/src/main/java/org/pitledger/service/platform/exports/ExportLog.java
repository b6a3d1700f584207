package org.pitledger.service.platform.exports;

import org.pitledger.service.platform.requests.Caller;

/** Keeps a record of who took which file. */
public interface ExportLog {
    /**
     * Call it once the file's content is fixed and before any of it is sent, outside any read-only transaction. The
     * entry then lies beyond the file's {@code asOf}, and no file leaves unrecorded.
     */
    void exported(String file, Caller caller);
}
