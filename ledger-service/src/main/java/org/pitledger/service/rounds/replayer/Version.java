package org.pitledger.service.rounds.replayer;

import java.util.ArrayList;
import java.util.List;
import org.pitledger.books.History;
import org.pitledger.rules.ReplayedWager;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.Fact;
import org.pitledger.schemas.verdicts.Verdict;
import org.pitledger.service.recording.livecards.ShownRound;

/**
 * An amended round as it was sent or as it stands, told by what the other version does not have.
 *
 * @param steps the events that only this version has
 * @param wagers those whose stake, payment or amount owed is not the other version's
 */
public record Version(String title, Verdict verdict, List<ToldRound.Step> steps, List<WagerLine> wagers) {

    /** The original and then the amended; none for a round that was never amended. */
    static List<Version> bothOf(ShownRound shown) {
        History history = shown.history();
        return history.isAmended()
                ? List.of(
                        of("As first recorded", history.originalEvents(), history.events(), shown.isLive()),
                        of("As amended", history.events(), history.originalEvents(), shown.isLive()))
                : List.of();
    }

    private static Version of(String title, List<Event> events, List<Event> others, boolean secret) {
        ToldRound round = new ToldRound(events, secret);
        List<Fact> unmatched = new ArrayList<>(others.stream().map(Event::fact).toList());
        List<ToldRound.Step> steps = round.steps();
        List<ToldRound.Step> own = new ArrayList<>();
        for (int step = 0; step < events.size(); step++) {
            if (!unmatched.remove(events.get(step).fact())) {
                own.add(steps.get(step));
            }
        }
        List<ReplayedWager> otherRulings =
                new ToldRound(others, secret).replay().wagers();
        return new Version(
                title,
                round.verdict(),
                own,
                round.wagers().stream()
                        .filter(wager -> !otherRulings.contains(wager.ruling()))
                        .toList());
    }
}
