package org.pitledger.service.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.Optional;
import org.pitledger.service.storage.DataFolder;
import org.pitledger.service.storage.Secrets;
import org.pitledger.service.web.Caller;
import org.pitledger.service.web.Role;
import org.springframework.stereotype.Component;

/** The token with every role, which the first start writes to the data folder. */
@Component
public class OwnerToken {

    public static final String FILE = "owner.token";

    private static final Caller OWNER = Caller.of("owner", Role.values());

    private final byte[] token;

    OwnerToken(DataFolder folder) {
        this.token = folder.keep(FILE, () -> "pit_" + Secrets.ofBytes(32)).getBytes(UTF_8);
    }

    Optional<Caller> holderOf(String presented) {
        return MessageDigest.isEqual(presented.getBytes(UTF_8), token) ? Optional.of(OWNER) : Optional.empty();
    }
}
