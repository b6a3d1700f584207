package org.pitledger.replay.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.security.SecureRandom;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.RoundSummary;
import org.pitledger.replay.ledger.LedgerClient;
import org.pitledger.replay.terminal.CountText;
import org.pitledger.schemas.json.Json;

/**
 * The service's row for each round, kept as a digest. Each page of its search is exact for one range of the search's
 * order and one size of the log, and is checked against just that, so a busy floor raises no alarm.
 */
final class ServedRows implements RowSink {
    private static final String FIRST_PAGE = "/rounds?limit=1000";

    private final LedgerClient ledger;
    private final AuditFindings findings;
    private final List<Page> pages = new ArrayList<>();
    private final NavigableMap<Place, Page> byLastPlace = new TreeMap<>(Place.ORDER);
    private final Set<String> tables = new TreeSet<>();
    private final Set<String> dealers = new TreeSet<>();

    /** Unknown to the ledger, so that it cannot make up a row with the digest of the true one. */
    private final long salt = new SecureRandom().nextLong();

    private long agreed;
    private long live;

    ServedRows(LedgerClient ledger, AuditFindings findings) {
        this.ledger = ledger;
        this.findings = findings;
        String route = FIRST_PAGE;
        while (route != null) {
            route = fetch(route);
        }
    }

    Set<String> tables() {
        return tables;
    }

    Set<String> dealers() {
        return dealers;
    }

    /** The sizes of the log that the pages are as of. */
    List<Long> sizes() {
        return pages.stream().map(Page::asOf).distinct().toList();
    }

    @Override
    public void settled(Supplier<RoundSummary> settled) {
        RoundSummary row = settled.get();
        Page page = pageFor(row);
        // Where the page was made at the round's last entry or before, the row was judged as it stood then.
        if (page.asOf() > row.lastIndex()) {
            compare(row, page, false);
        }
    }

    @Override
    public void standing(RoundSummary row, long size, boolean cardsWithheld) {
        Page page = pageFor(row);
        if (page.asOf() == size) {
            compare(row, page, cardsWithheld);
        }
    }

    void finish() {
        for (Page page : pages) {
            new TreeSet<>(page.digests().keySet())
                    .forEach(round -> findings.fault(
                            "The service lists round %s, but the log has no such round at that day and time."
                                    .formatted(round)));
        }
        findings.confirm("The service's verdicts agree for " + CountText.of(agreed, "round") + ".");
        if (live > 0) {
            findings.note("Without their live cards, the rows of " + CountText.of(live, "open round")
                    + " were not compared.");
        }
    }

    private @Nullable String fetch(String route) {
        Listed listed = ServedJson.read(ledger, route, Listed.class);
        var page = new Page(route, listed.asOf(), new HashMap<>());
        pages.add(page);
        for (RoundSummary row : listed.rows()) {
            tables.add(row.table());
            dealers.add(row.dealer());
            if (page.digests().put(row.round(), RowDigest.of(row, salt)) != null) {
                findings.fault("The service lists round " + row.round() + " twice.");
            }
        }
        if (listed.next() == null) {
            return null;
        }
        Place last = listed.rows().isEmpty()
                ? null
                : Place.of(listed.rows().get(listed.rows().size() - 1));
        if (last == null || byLastPlace.floorKey(last) != null) {
            throw ledger.failure("lists its rounds out of order, so they cannot be compared");
        }
        byLastPlace.put(last, page);
        return FIRST_PAGE + "&cursor=" + URLEncoder.encode(listed.next(), UTF_8);
    }

    /** The search runs from the newest round down, and its last page covers all that is left. */
    private Page pageFor(RoundSummary row) {
        Map.Entry<Place, Page> found = byLastPlace.floorEntry(Place.of(row));
        return found == null ? pages.get(pages.size() - 1) : found.getValue();
    }

    private void compare(RoundSummary row, Page page, boolean cardsWithheld) {
        Long served = page.digests().remove(row.round());
        if (served == null) {
            findings.fault("The service's list of rounds lacks %s, of %s.".formatted(row.round(), row.day()));
        } else if (cardsWithheld) {
            live++;
        } else if (served == RowDigest.of(row, salt)) {
            agreed++;
        } else {
            findings.fault(
                    () -> "The service's row for round " + row.round() + " is wrong: " + difference(row, page) + ".");
        }
    }

    private String difference(RoundSummary row, Page page) {
        return ServedJson.read(ledger, page.route(), Listed.class).rows().stream()
                .filter(served -> served.round().equals(row.round()))
                .findFirst()
                .flatMap(served -> AnswerDifference.between(row, AnswerDifference.asJson(served)))
                .orElseGet(() -> "the log gives " + Json.MAPPER.writeValueAsString(row));
    }

    record Listed(
            long asOf, List<RoundSummary> rows, @Nullable String next) {
        Listed {
            rows = List.copyOf(rows);
        }
    }

    private record Page(String route, long asOf, Map<String, Long> digests) {}

    private record Place(LocalDate day, Instant openedAt, String round) {
        static final Comparator<Place> ORDER =
                Comparator.comparing(Place::day).thenComparing(Place::openedAt).thenComparing(Place::round);

        static Place of(RoundSummary row) {
            return new Place(row.day(), row.openedAt(), row.round());
        }
    }
}
