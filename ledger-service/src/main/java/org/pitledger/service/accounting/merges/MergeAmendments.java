package org.pitledger.service.accounting.merges;

import java.util.List;
import java.util.Set;
import org.pitledger.schemas.events.CorrectionFact.Edit;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.NameKind;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.service.corrections.Corrections;
import org.pitledger.service.corrections.RequestedEdit;
import org.pitledger.service.log.Commands;
import org.pitledger.service.log.Histories;
import org.pitledger.service.names.NameMove;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.platform.requests.Role;
import org.springframework.stereotype.Component;

/**
 * Proposes and drops a merge's amendments in an admin's name. Each has a transaction of its own, so that a large merge
 * does not hold up the table systems. One that is refused is passed over, and {@link MergeProgress} counts it.
 */
@Component
class MergeAmendments {

    private final Corrections corrections;
    private final Histories histories;
    private final Commands commands;

    MergeAmendments(Corrections corrections, Histories histories, Commands commands) {
        this.corrections = corrections;
        this.histories = histories;
        this.commands = commands;
    }

    void propose(String stream, NameKind kind, String from, String to, String reason, Caller admin) {
        unlessRefused(() -> commands.exclusively(() -> {
            Event opening = histories.of(stream).orElseThrow().events().get(0);
            if (NameMove.nameIn(opening, kind).equals(from)) {
                var edit = new RequestedEdit(Edit.Action.REPLACE, 0, NameMove.renamed(opening, kind, to));
                corrections.amend(stream, List.of(edit), reason, asProposer(admin));
            }
            return stream;
        }));
    }

    /** Only its proposer may withdraw an amendment, so another admin rejects it. */
    void drop(NameMove move, String reason, Caller admin) {
        unlessRefused(() -> {
            if (move.proposedBy().equals(admin.person())) {
                corrections.withdraw(move.correction(), asProposer(admin));
            } else {
                corrections.reject(move.correction(), reason, asProposer(admin));
            }
        });
    }

    /** The admin chooses only the name, sees none of the records, and is still the one person who cannot approve. */
    private static Caller asProposer(Caller admin) {
        return new Caller(
                admin.id(), admin.name(), admin.person(), Set.of(Role.ACCOUNTING, Role.SURVEILLANCE), Set.of());
    }

    private static void unlessRefused(Runnable step) {
        try {
            step.run();
        } catch (RequestRefused refused) {
            if (refused.kind() == RequestRefused.Kind.UNAVAILABLE) {
                throw refused;
            }
        } catch (Refusal unfit) {
            // As for a round from video that never ended: it stays where it is.
        }
    }
}
