package org.pitledger.service.access;

import java.io.IOException;
import org.pitledger.service.platform.storage.DataFolder;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/**
 * The last change of credentials that this node has seen, stored outside the database. Seals alone cannot show that the
 * newest rows were deleted, which would bring a revoked token back.
 */
@Component
class CredentialWatermark {
    static final String FILE = "access.seen";

    private static final Logger LOG = LoggerFactory.getLogger(CredentialWatermark.class);

    private final DataFolder folder;
    private final String prefix;
    private final int atStart;

    CredentialWatermark(DataFolder folder, AccessKey key) {
        this.folder = folder;
        this.prefix = key.id() + " ";
        this.atStart = read();
    }

    boolean isAbove(CredentialSnapshot snapshot) {
        return snapshot.changes() < atStart;
    }

    void raiseTo(CredentialSnapshot snapshot) {
        try {
            // Nodes may share the folder.
            if (snapshot.changes() > read()) {
                folder.replace(FILE, prefix + snapshot.changes() + "\n");
            }
        } catch (IOException e) {
            LOG.warn("The file {} cannot be written: {}", folder.resolve(FILE), e.toString());
        }
    }

    private int read() {
        String note = folder.keep(FILE, () -> prefix + 0);
        return note.matches(prefix + "\\d{1,9}") ? Integer.parseInt(note.substring(prefix.length())) : 0;
    }
}
