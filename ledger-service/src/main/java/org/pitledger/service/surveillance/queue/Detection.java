package org.pitledger.service.surveillance.queue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.reports.ShiftFinding;
import org.pitledger.schemas.verdicts.Verdict;
import org.pitledger.service.corrections.cases.PlaceAndTime;
import org.springframework.util.DigestUtils;

/**
 * One kind of thing that is wrong with one round or shift, apart from any work on it.
 *
 * @param version a digest of its content, which changes when something new is wrong
 * @param dueAt when it appears in the queue; null for at once
 */
record Detection(
        PlaceAndTime about,
        String kind,
        @Nullable BigInteger cents,
        String detail,
        String version,
        @Nullable Instant dueAt) {

    static final String LEFT_OPEN = "left-open";
    static final String LARGE_PAYOUT = "large-payout";
    static final String OFF_POSTING = "off-posting";
    static final String SET_ASIDE = "set-aside";

    static final List<String> SHIFT_KINDS =
            Arrays.stream(ShiftFinding.Code.values()).map(ShiftFinding.Code::id).toList();
    static final List<String> KINDS = Stream.of(
                    Stream.of(Verdict.MISPAID, Verdict.UNVERIFIABLE, Verdict.IRREGULAR)
                            .map(Verdict::id),
                    Stream.of(LEFT_OPEN, LARGE_PAYOUT, OFF_POSTING, SET_ASIDE),
                    SHIFT_KINDS.stream())
            .flatMap(kinds -> kinds)
            .toList();

    /** The content's digest is stored with the work, so its spelling must never change. */
    static Detection of(PlaceAndTime about, String kind, @Nullable BigInteger cents, String detail, String content) {
        String digest = DigestUtils.md5DigestAsHex(content.getBytes(UTF_8));
        return new Detection(about, kind, cents, detail, digest.substring(0, 16), null);
    }

    static String idOf(String stream, String kind) {
        return stream + "." + kind;
    }

    String id() {
        return idOf(about.stream(), kind);
    }

    Detection dueAt(Instant moment) {
        return new Detection(about, kind, cents, detail, version, moment);
    }
}
