package org.pitledger.replay.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.RoundSummary;
import org.pitledger.proofs.Hash;

/** Eight bytes that stand for a round's row. A row that was served may lack any field. */
final class RowDigest {
    private final StringBuilder text = new StringBuilder(256);

    private RowDigest() {}

    static long of(RoundSummary row, long salt) {
        var digest = new RowDigest();
        digest.add(salt)
                .add(row.round())
                .add(row.verdict())
                .add(row.originalVerdict())
                .add(row.day())
                .addTime(row.openedAt())
                .add(row.table())
                .add(row.dealer())
                .add(row.game())
                .add(row.source())
                .addAll(row.players())
                .add(row.overpaidCents())
                .add(row.underpaidCents())
                .add(row.adjustedCents())
                .addAll(row.findings())
                .add(row.lastIndex());
        return ByteBuffer.wrap(Hash.leaf(digest.text.toString().getBytes(UTF_8)).bytes())
                .getLong();
    }

    /** With its length before it, so that no text can pass for part of the next field. */
    private RowDigest add(@Nullable Object value) {
        if (value == null) {
            text.append('-');
        } else {
            String written = value.toString();
            text.append(written.length()).append(':').append(written);
        }
        return this;
    }

    private RowDigest addTime(@Nullable Instant time) {
        return time == null ? add(null) : add(time.getEpochSecond()).add(time.getNano());
    }

    private RowDigest addAll(@Nullable List<String> texts) {
        if (texts == null) {
            return add(null);
        }
        add(texts.size());
        texts.forEach(this::add);
        return this;
    }
}
