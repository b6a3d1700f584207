package org.pitledger.replay.verdicts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Locale;
import org.pitledger.schemas.json.VerdictWriter;

/** The ways in which verdicts are written. */
public enum VerdictFormat {
    /** For people: the rounds that need attention or were amended, and then totals. */
    TEXT,
    /** One verdict a line, and nothing else. */
    JSON,
    /** One row a wager. */
    CSV;

    String heading() {
        return this == CSV ? VerdictRows.HEADING : "";
    }

    void write(ReplayedRound round, ByteArrayOutputStream out) {
        switch (this) {
            case TEXT -> {
                if (round.verdict().needsAttention() || round.originalVerdict() != null) {
                    out.writeBytes((VerdictText.ofFaults(round) + "\n").getBytes(UTF_8));
                }
            }
            case JSON -> {
                out.writeBytes(VerdictWriter.write(round.explained()));
                out.write('\n');
            }
            case CSV -> out.writeBytes(VerdictRows.of(round).getBytes(UTF_8));
        }
    }

    /** As it is typed, which is how picocli lists it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
