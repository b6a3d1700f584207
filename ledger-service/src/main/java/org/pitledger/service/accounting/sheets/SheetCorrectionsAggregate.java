package org.pitledger.service.accounting.sheets;

import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.SheetFact;
import org.pitledger.schemas.events.SheetFact.SheetCorrectionProposed;

/** The aggregate that numbers corrected sheets. Each amendment keeps its own decision, in its own shift's stream. */
final class SheetCorrectionsAggregate {

    @AggregateIdentifier
    @Nullable
    String stream;

    private int last;

    /** Gives the correction's number. */
    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    int handle(Group command) {
        int number = last + 1;
        AggregateLifecycle.apply(
                new SheetCorrectionProposed(number, command.corrections(), command.reason(), command.person()));
        return number;
    }

    @EventSourcingHandler
    void on(SheetCorrectionProposed proposed) {
        stream = SheetFact.CORRECTIONS_STREAM;
        last = proposed.number();
    }

    record Group(List<String> corrections, String reason, String person) {
        @TargetAggregateIdentifier
        String stream() {
            return SheetFact.CORRECTIONS_STREAM;
        }
    }
}
