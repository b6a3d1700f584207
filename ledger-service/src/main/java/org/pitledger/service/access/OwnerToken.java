package org.pitledger.service.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.RandomSecrets;
import org.springframework.stereotype.Component;

/** The token with every role, which the first start writes to the data folder. It needs no database. */
@Component
public class OwnerToken {
    public static final String FILE = "owner.token";
    public static final Caller OWNER = Caller.of("owner", Role.values());

    private final byte[] token;
    private final String stamp;

    OwnerToken(DataFolder folder, AccessKey key) {
        String secret = folder.keep(FILE, () -> "pit_" + RandomSecrets.ofBytes(32));
        this.token = secret.getBytes(UTF_8);
        this.stamp = key.seal("owner", secret);
    }

    boolean is(String presented) {
        return MessageDigest.isEqual(presented.strip().getBytes(UTF_8), token);
    }

    /** Changes with the token, which ends the owner's sessions. */
    String stamp() {
        return stamp;
    }
}
