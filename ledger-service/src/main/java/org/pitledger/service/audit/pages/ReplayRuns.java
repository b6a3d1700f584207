package org.pitledger.service.audit.pages;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.pitledger.books.GamingCalendar;
import org.pitledger.books.RoundSummary;
import org.pitledger.service.audit.Checkpoints;
import org.pitledger.service.log.Histories;
import org.pitledger.service.platform.pages.Figures;
import org.pitledger.service.platform.requests.DayRange;
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.rounds.verdicts.RoundFilter;
import org.pitledger.service.rounds.verdicts.RoundSearch;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.stereotype.Component;

/** Replays hands in the background, one plan at a time. A plan's URL holds all of it, so any node can run it. */
@Component
class ReplayRuns implements DisposableBean {

    private static final Logger LOG = LoggerFactory.getLogger(ReplayRuns.class);
    private static final int MAX_KEPT = 6;
    private static final int HANDS_PER_BATCH = 500;

    private final RoundSearch search;
    private final Histories histories;
    private final Checkpoints checkpoints;
    private final Clock clock;
    private final Map<ReplayPlan, ReplayRun> runs = new LinkedHashMap<>();
    private final ExecutorService worker = Executors.newSingleThreadExecutor(work -> new Thread(work, "audit-replay"));

    ReplayRuns(RoundSearch search, Histories histories, Checkpoints checkpoints, Clock clock) {
        this.search = search;
        this.histories = histories;
        this.checkpoints = checkpoints;
        this.clock = clock;
    }

    synchronized ReplayRun of(ReplayPlan plan) {
        ReplayRun known = runs.get(plan);
        if (known != null) {
            return known;
        }
        if (runs.size() == MAX_KEPT) {
            runs.values()
                    .remove(runs.values().stream()
                            .filter(ReplayRun::isOver)
                            .findFirst()
                            .orElseThrow(() -> RequestRefused.unavailable(
                                    "Too many replays are under way. Try again when one has ended.")));
        }
        ReplayRun run = new ReplayRun();
        runs.put(plan, run);
        worker.execute(() -> work(plan, run));
        return run;
    }

    @Override
    public void destroy() {
        worker.shutdownNow();
    }

    private void work(ReplayPlan plan, ReplayRun run) {
        try {
            List<CheckedHand> hands = replay(draw(plan, run), run);
            run.finish(new Workpaper(
                    plan,
                    clock.instant(),
                    checkpoints.current(),
                    checkpoints.key().text(),
                    run.listed(),
                    hands));
        } catch (RequestRefused refused) {
            run.fail(refused.getMessage());
        } catch (RuntimeException e) {
            LOG.error("A replay for an audit failed.", e);
            run.fail("The replay failed; the service's log tells your administrator why.");
        }
    }

    /** Holds no more than the sample, however long the period is. */
    private List<Drawn> draw(ReplayPlan plan, ReplayRun run) {
        RoundFilter period = new RoundFilter(null, null, null, null, null, DayRange.of(plan.from(), plan.to()));
        Integer sample = plan.sample();
        Queue<Drawn> lowest =
                new PriorityQueue<>(Comparator.comparing(Drawn::lot).reversed());
        for (String cursor = ""; cursor != null; ) {
            RoundSearch.Page page = search.find(period, cursor, 2 * HANDS_PER_BATCH);
            page.rows().forEach(round -> lowest.add(new Drawn(plan.lot(round.round()), round, page.asOf())));
            while (sample != null && lowest.size() > sample) {
                lowest.remove();
            }
            if (lowest.size() > ReplayPlan.MAX_HANDS) {
                throw RequestRefused.invalidParameter(
                        "This period has more than %s. Take a sample or fewer days, or use the command below, which has no limit."
                                .formatted(Figures.count(ReplayPlan.MAX_HANDS, "hand")));
            }
            run.advance(run.listed() + page.rows().size(), 0, 0);
            cursor = page.next();
        }
        return lowest.stream()
                .sorted(Comparator.comparing((Drawn drawn) -> drawn.stored.openedAt())
                        .thenComparing(Drawn::round))
                .toList();
    }

    private List<CheckedHand> replay(List<Drawn> drawn, ReplayRun run) {
        GamingCalendar calendar = histories.calendar();
        List<CheckedHand> hands = new ArrayList<>();
        while (hands.size() < drawn.size()) {
            run.advance(run.listed(), drawn.size(), hands.size());
            List<Drawn> some = drawn.subList(hands.size(), Math.min(drawn.size(), hands.size() + HANDS_PER_BATCH));
            Map<String, Drawn> byRound =
                    some.stream().collect(Collectors.toMap(Drawn::round, one -> one, (one, same) -> one));
            Map<String, CheckedHand> checked = histories.map(byRound.keySet(), history -> {
                Drawn one = requireNonNull(byRound.get(history.stream()));
                return CheckedHand.of(one.stored, one.asOf, history, calendar);
            });
            for (Drawn one : some) {
                CheckedHand hand = checked.get(one.round());
                if (hand == null) {
                    throw RequestRefused.notFound(
                            "The ledger lists the hand %s, but its log does not hold it. Run the audit command below."
                                    .formatted(one.round()));
                }
                hands.add(hand);
            }
        }
        return hands;
    }

    private record Drawn(String lot, RoundSummary stored, long asOf) {
        String round() {
            return stored.round();
        }
    }
}
