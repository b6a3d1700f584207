package org.pitledger.books;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.pitledger.schemas.events.CorrectionFact;
import org.pitledger.schemas.events.CorrectionFact.CorrectionApproved;
import org.pitledger.schemas.events.CorrectionFact.Proposal;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Refusal;

/**
 * Folds one stream of corrections, for reading and for deciding alike. It trusts no entry: one that the service
 * would have refused, such as an approval by the proposer, counts for nothing and is reported as a fault.
 */
public final class CorrectionStream {

    private final List<Correction> all = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private long lastAmendedIndex = -1;

    /** Takes the stream's next entry. An approval first goes to the callback that applies it, which may refuse it. */
    public void read(Entry entry, Consumer<Correction> putInForce) {
        CorrectionFact fact = (CorrectionFact) entry.event().fact();
        Optional<String> fault = faultIn(fact);
        if (fault.isPresent()) {
            note(entry, fault.get());
        } else if (fact instanceof Proposal) {
            all.add(new Correction(entry, null));
        } else {
            decide(new Correction(all.get(fact.number() - 1).proposed(), entry), entry, putInForce);
        }
    }

    /** By number. */
    public List<Correction> all() {
        return List.copyOf(all);
    }

    /** Whether this is an amendment proposed before another was approved, so that its seqs may mean other events. */
    public boolean isOutdated(Correction correction) {
        return correction.isAmendment() && correction.proposed().index() < lastAmendedIndex;
    }

    long lastAmendedIndex() {
        return lastAmendedIndex;
    }

    List<String> faults() {
        return List.copyOf(faults);
    }

    private void decide(Correction decided, Entry entry, Consumer<Correction> putInForce) {
        try {
            if (decided.status() == Correction.Status.APPROVED) {
                putInForce.accept(decided);
                lastAmendedIndex = decided.isAmendment() ? entry.index() : lastAmendedIndex;
            }
            all.set(decided.proposal().number() - 1, decided);
        } catch (Refusal refusal) {
            note(entry, "approves an amendment that the rules refuse: " + refusal.getMessage());
        }
    }

    private Optional<String> faultIn(CorrectionFact fact) {
        if (fact instanceof Proposal) {
            return fact.number() == all.size() + 1 ? Optional.empty() : Optional.of("numbers a correction out of turn");
        }
        if (fact.number() < 1 || fact.number() > all.size()) {
            return Optional.of("decides a correction that was never proposed");
        }
        Correction correction = all.get(fact.number() - 1);
        if (correction.status() != Correction.Status.WAITING) {
            return Optional.of("decides correction " + correction.id() + " a second time");
        }
        return fact instanceof CorrectionApproved
                        && correction.proposal().person().equals(fact.person())
                ? Optional.of("approves correction " + correction.id() + " in the name of the person who proposed it")
                : Optional.empty();
    }

    private void note(Entry entry, String fault) {
        faults.add("entry " + entry.index() + " " + fault);
    }
}
