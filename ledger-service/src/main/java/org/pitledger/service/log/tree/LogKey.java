package org.pitledger.service.log.tree;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.pitledger.proofs.Checkpoint;
import org.pitledger.proofs.SigningKey;
import org.pitledger.proofs.VerifierKey;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.StartFailure;

/** The log's one secret, which lives in the data folder. It signs checkpoints and seals the head with a MAC. */
public final class LogKey {
    public static final String SECRET_FILE = "log.key";
    public static final String PUBLIC_FILE = "log.vkey";

    private static final String MAC = "HmacSHA256";

    private final SigningKey signing;
    private final SecretKeySpec sealing;

    private LogKey(SigningKey signing) {
        this.signing = signing;
        var secret = new SecretKeySpec(signing.secretText().getBytes(UTF_8), MAC);
        this.sealing = new SecretKeySpec(mac(secret).doFinal("seal of the log's head".getBytes(UTF_8)), MAC);
    }

    /** The folder's key, made on first use. */
    static LogKey in(DataFolder folder) {
        if (Files.exists(folder.resolve(PUBLIC_FILE)) && Files.notExists(folder.resolve(SECRET_FILE))) {
            throw missingIn(folder);
        }
        try {
            var key = new LogKey(SigningKey.parse(
                    folder.keep(SECRET_FILE, () -> generate().signing.secretText())));
            if (!folder.keep(PUBLIC_FILE, key.verifierKey()::text)
                    .equals(key.verifierKey().text())) {
                throw new StartFailure(("%s is not the public half of %s. Put back whichever is not this ledger's;"
                                + " once deleted, %s is written again.")
                        .formatted(folder.resolve(PUBLIC_FILE), folder.resolve(SECRET_FILE), PUBLIC_FILE));
            }
            return key;
        } catch (IllegalArgumentException e) {
            throw new StartFailure(
                    "%s is damaged (%s); put back its backup.".formatted(folder.resolve(SECRET_FILE), e.getMessage()),
                    e);
        }
    }

    static StartFailure missingIn(DataFolder folder) {
        return new StartFailure(("The log's key %s is missing. Start with that ledger's data folder or a copy of it;"
                        + " if the key is lost, see bin/ledger accept-restore --help.")
                .formatted(folder.resolve(SECRET_FILE)));
    }

    static LogKey generate() {
        var random = new SecureRandom();
        return new LogKey(SigningKey.generate("pitledger/" + HexFormat.of().toHexDigits(random.nextLong()), random));
    }

    public VerifierKey verifierKey() {
        return signing.verifierKey();
    }

    void saveIn(DataFolder folder) throws IOException {
        folder.replace(SECRET_FILE, signing.secretText() + "\n");
        folder.replace(PUBLIC_FILE, verifierKey().text() + "\n");
    }

    String sign(Checkpoint checkpoint) {
        return checkpoint.sign(signing);
    }

    byte[] seal(String origin, long size, byte[] edge) {
        Mac mac = mac(sealing);
        mac.update((size + "\n" + edge.length + "\n" + origin).getBytes(UTF_8));
        return mac.doFinal(edge);
    }

    private static Mac mac(SecretKeySpec key) {
        try {
            Mac mac = Mac.getInstance(MAC);
            mac.init(key);
            return mac;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java runtime has no " + MAC, e);
        }
    }
}
