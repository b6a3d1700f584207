package org.pitledger.proofs;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A log's name, size and root at one moment, in the form of c2sp.org/tlog-checkpoint.
 *
 * @param extensions further lines, signed with the rest; usually none
 */
public record Checkpoint(String origin, long size, Hash root, List<String> extensions) {

    private static final Pattern DECIMAL = Pattern.compile("0|[1-9][0-9]*");

    public Checkpoint {
        extensions = List.copyOf(extensions);
        requireLine(origin);
        extensions.forEach(Checkpoint::requireLine);
        if (size < 0) {
            throw new ProofException("a checkpoint cannot have " + size + " entries");
        }
        if (size == 0 && !root.equals(Hash.EMPTY_ROOT)) {
            throw new ProofException("the checkpoint has no entries, but its root is not that of an empty log");
        }
    }

    public Checkpoint(String origin, long size, Hash root) {
        this(origin, size, root, List.of());
    }

    /** Reads a signed checkpoint, if this key signed it. A key may serve several origins: the caller checks that. */
    public static Checkpoint open(String signed, VerifierKey key) {
        List<String> lines = SignedNote.lines(SignedNote.open(signed, key));
        if (lines.size() < 3) {
            throw new ProofException("the signed text is no checkpoint: it needs an origin, a size and a root");
        }
        return new Checkpoint(
                lines.get(0), parseSize(lines.get(1)), Hash.fromBase64(lines.get(2)), lines.subList(3, lines.size()));
    }

    /** The signed checkpoint. The same checkpoint and key always give the same text. */
    public String sign(SigningKey key) {
        var text = new StringBuilder(origin + "\n" + size + "\n" + root.base64() + "\n");
        extensions.forEach(line -> text.append(line).append('\n'));
        return SignedNote.sign(text.toString(), key);
    }

    /** Checks that these exact bytes are entry number {@code index} of this log. */
    public void verifyIncludes(long index, byte[] entry, List<Hash> proof) {
        Proofs.verifyInclusion(Hash.leaf(entry), index, size, root, proof);
    }

    /** Checks that this is the same log as an earlier one, and only grew. From an empty log the proof is empty. */
    public void verifyGrewFrom(Checkpoint earlier, List<Hash> proof) {
        if (!origin.equals(earlier.origin)) {
            throw new ProofException("the checkpoints are of different logs: " + earlier.origin + " and " + origin);
        }
        if (earlier.size != 0 || !proof.isEmpty()) {
            Proofs.verifyConsistency(earlier.size, earlier.root, size, root, proof);
        }
    }

    private static long parseSize(String line) {
        if (!DECIMAL.matcher(line).matches()) {
            throw new ProofException("the checkpoint's size is not a plain decimal number");
        }
        try {
            return Long.parseLong(line);
        } catch (NumberFormatException tooLarge) {
            throw new ProofException("the checkpoint's size is over " + Long.MAX_VALUE);
        }
    }

    private static void requireLine(String line) {
        if (line.isEmpty() || line.contains("\n")) {
            throw new ProofException("a checkpoint's origin and extensions are each one line, and not empty");
        }
    }
}
