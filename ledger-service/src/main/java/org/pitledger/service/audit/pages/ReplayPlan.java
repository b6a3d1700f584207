package org.pitledger.service.audit.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.platform.pages.Figures;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Link;

/**
 * Which hands to replay: all those of a period, or a sample of them. A sample is the hands whose SHA-256 of
 * {@code SEED:ID} is lowest, so that anyone can draw it again without this service, in any order.
 *
 * @param sample null for every hand
 * @param run tells one replay of the same hands from the next
 */
public record ReplayPlan(
        LocalDate from, LocalDate to, @Nullable Integer sample, String seed, String run) {

    /** The most hands in one workpaper. The replay tool has no such limit. */
    static final int MAX_HANDS = 50_000;

    /** Null where the form is wrong, which then says why. */
    static @Nullable ReplayPlan read(Form form) {
        form.require("from", "to", "run");
        LocalDate from = form.day("from");
        LocalDate to = form.day("to");
        Integer sample = form.number("sample", 1, MAX_HANDS);
        String seed = sample == null ? "" : form.require("seed").id("seed");
        String run = form.id("run");
        if (from != null && to != null && from.isAfter(to)) {
            form.reject("to", "This is before the first day.");
        }
        return from == null || to == null || seed == null || run == null || !form.isValid()
                ? null
                : new ReplayPlan(from, to, sample, seed, run);
    }

    public Link link(String path) {
        return Link.to(path)
                .with("from", from)
                .with("to", to)
                .with("sample", sample)
                .with("seed", seed)
                .with("run", run);
    }

    public String method() {
        return sample == null
                ? "Every hand of the period."
                : "The %s whose SHA-256 of \"%s:\" followed by the hand's id is lowest."
                        .formatted(Figures.count(sample, "hand"), seed);
    }

    String lot(String round) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest((seed + ":" + round).getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
