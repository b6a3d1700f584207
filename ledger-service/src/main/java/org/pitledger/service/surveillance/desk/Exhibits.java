package org.pitledger.service.surveillance.desk;

import org.pitledger.books.History;
import org.pitledger.rules.Replay;
import org.pitledger.service.accounting.shifts.BlindCounts;
import org.pitledger.service.corrections.cases.Subjects;
import org.pitledger.service.corrections.cases.Whereabouts;
import org.pitledger.service.platform.web.Caller;
import org.pitledger.service.recording.livecards.ShownRound;
import org.pitledger.service.recording.livecards.ShownRounds;
import org.springframework.stereotype.Component;

/** Gives each page its {@link Exhibit}. */
@Component
class Exhibits {
    private final Subjects subjects;
    private final ShownRounds rounds;
    private final BlindCounts counts;

    Exhibits(Subjects subjects, ShownRounds rounds, BlindCounts counts) {
        this.subjects = subjects;
        this.rounds = rounds;
        this.counts = counts;
    }

    /** For a caller who may read a case about it. */
    Exhibit of(String stream, Caller caller) {
        return show(subjects.get(stream), caller);
    }

    /** Takes any text, and refuses a caller whose work it is not. */
    Exhibit toWork(String stream, Caller caller) {
        return show(subjects.toWork(stream, caller), caller);
    }

    private Exhibit show(History history, Caller caller) {
        ShownRound shown = rounds.show(history);
        Whereabouts about = subjects.whereabouts(history);
        boolean replayed =
                history.isRound() && !shown.isLive() && about.subject().isReadBy(caller);
        return new Exhibit(
                about,
                shown.history(),
                replayed ? Replay.asIfClosed(shown.history().events()) : null,
                shown.secretUntil(),
                counts.isSealed(history, caller),
                about.subject().isWorkedBy(caller));
    }
}
