package org.pitledger.proofs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** A text, an empty line, and one line for each signature, in the form of c2sp.org/signed-note. */
final class SignedNote {

    /** The specification asks for room for 16 signatures, of up to 5 kB each. */
    static final int MAX_CHARACTERS = 128 * 1024;

    static final int MAX_SIGNATURES = 100;

    private static final Pattern SIGNATURE_LINE = Pattern.compile("— (" + KeyText.NAME + ") ([^ ]+)");

    // A lone surrogate would be signed as "?", and so could stand in for one.
    private static final Pattern FORBIDDEN = Pattern.compile("[\\x00-\\x09\\x0B-\\x1F\\p{Cs}]");

    private SignedNote() {}

    /** Signs a text that ends in a newline. */
    static String sign(String text, SigningKey key) {
        byte[] signature = key.sign(text.getBytes(UTF_8));
        VerifierKey verifier = key.verifierKey();
        var idAndSignature = ByteBuffer.allocate(Integer.BYTES + signature.length);
        idAndSignature.putInt(verifier.id()).put(signature);
        String note = text + "\n— " + verifier.name() + " " + CanonicalBase64.encode(idAndSignature.array()) + "\n";
        requirePlainText(note);
        return note;
    }

    /** The note's text, if this key signed it. Signatures by other keys are ignored. */
    static String open(String note, VerifierKey key) {
        requirePlainText(note);
        int split = note.lastIndexOf("\n\n");
        if (split == -1 || note.endsWith("\n\n") || !note.endsWith("\n")) {
            throw new ProofException("a signed checkpoint is a text, an empty line, and signature lines that each end"
                    + " in a newline; keep the file exactly as it was served");
        }
        String text = note.substring(0, split + 1);
        List<String> lines = lines(note.substring(split + 2));
        if (lines.size() > MAX_SIGNATURES) {
            throw new ProofException("the checkpoint has more than " + MAX_SIGNATURES + " signatures");
        }
        List<Signature> byKey = lines.stream()
                .map(Signature::new)
                .filter(line -> line.claims(key))
                .toList();
        if (byKey.isEmpty()) {
            throw new ProofException("the checkpoint is not signed by the key " + key.label()
                    + "; check that this is the key of this log");
        }
        if (!byKey.stream().allMatch(signature -> key.verifies(text.getBytes(UTF_8), signature.bytes))) {
            throw new ProofException("the signature by " + key.label()
                    + " does not match: the checkpoint was changed after it was signed");
        }
        return text;
    }

    /** The lines of a text that ends in a newline, empty ones included. */
    static List<String> lines(String text) {
        return List.of(text.substring(0, text.length() - 1).split("\n", -1));
    }

    private static void requirePlainText(String note) {
        if (note.length() > MAX_CHARACTERS) {
            throw new ProofException("the checkpoint is longer than " + MAX_CHARACTERS + " characters");
        }
        if (FORBIDDEN.matcher(note).find()) {
            throw new ProofException("the checkpoint holds a control character, such as a Windows line ending,"
                    + " or broken Unicode; keep the file exactly as it was served");
        }
    }

    private static final class Signature {
        private final String keyName;
        private final int keyId;
        private final byte[] bytes;

        Signature(String line) {
            var parts = SIGNATURE_LINE.matcher(line);
            if (!parts.matches()) {
                throw malformed();
            }
            byte[] decoded = CanonicalBase64.decode(parts.group(2))
                    .filter(idAndSignature -> idAndSignature.length > Integer.BYTES)
                    .orElseThrow(Signature::malformed);
            keyName = parts.group(1);
            keyId = ByteBuffer.wrap(decoded).getInt();
            bytes = Arrays.copyOfRange(decoded, Integer.BYTES, decoded.length);
        }

        boolean claims(VerifierKey key) {
            return keyName.equals(key.name()) && keyId == key.id();
        }

        private static ProofException malformed() {
            return new ProofException("a signature line of the checkpoint is not a dash, a key's name and base64");
        }
    }
}
