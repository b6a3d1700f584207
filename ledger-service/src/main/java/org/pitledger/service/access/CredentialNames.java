package org.pitledger.service.access;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.pitledger.books.accounts.ShiftAccount;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.log.AcceptedEvent;
import org.pitledger.service.platform.requests.InputType;
import org.pitledger.service.platform.requests.RequestRefused;

/** What users and tokens may be called. */
final class CredentialNames {
    static final String TOKEN_PREFIX = "token-";
    static final String PROVIDER_PREFIX = "oidc-";
    static final int MAX_LENGTH = 100;

    /** The sender and counter names that the service itself writes into the log. */
    private static final Set<String> RESERVED =
            Set.of("owner", AcceptedEvent.BY_THE_SERVICE, "operator", "kafka", "simulator", ShiftAccount.SHEET_COUNTER);

    private CredentialNames() {}

    /** Case-folded, so that names differing only in case are one person. */
    static String folded(String id) {
        return id.strip().toLowerCase(Locale.ROOT);
    }

    static String userId(String typed) {
        String id = folded(typed);
        if (!InputType.ID.accepts(id)) {
            throw RequestRefused.invalidField(
                    "id",
                    Wording.quote(typed)
                            + " is not an id; use 1 to 64 letters, digits, dots, dashes and underscores, such as a badge number.");
        }
        if (RESERVED.contains(id)
                || Stream.of(TOKEN_PREFIX, PROVIDER_PREFIX, "kafka-").anyMatch(id::startsWith)) {
            throw RequestRefused.invalidField(
                    "id", Wording.quote(id) + " is kept for the service's own use; choose another.");
        }
        return id;
    }

    static String label(String typed) {
        String name = typed.strip();
        if (name.isEmpty() || name.length() > MAX_LENGTH || !name.codePoints().allMatch(CredentialNames::isPrintable)) {
            throw RequestRefused.invalidField("name", "Give 1 to " + MAX_LENGTH + " printable characters on one line.");
        }
        return name;
    }

    static boolean isPrintable(int character) {
        return !Character.isISOControl(character) && Character.getType(character) != Character.SURROGATE;
    }
}
