package org.pitledger.service.accounting.sheets;

import java.util.HashMap;
import java.util.Map;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.SheetFact;
import org.pitledger.schemas.events.SheetFact.SheetLayoutRemoved;
import org.pitledger.schemas.events.SheetFact.SheetLayoutSaved;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.platform.requests.RequestRefused;

/** The aggregate of the room's saved layouts. */
final class SheetLayoutsAggregate {

    static final int MAX_LAYOUTS = 100;

    @AggregateIdentifier
    @Nullable
    String stream;

    private final Map<String, SheetLayoutSaved> byName = new HashMap<>();

    /** Saving what is already saved records nothing. */
    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(Save command) {
        SheetLayoutSaved layout = command.layout();
        SheetLayoutSaved old = byName.get(layout.name());
        if (old == null && byName.size() >= MAX_LAYOUTS) {
            throw RequestRefused.conflict("too-many", "The ledger keeps at most 100 layouts; remove one first.");
        }
        if (old == null
                || !old.headings().equals(layout.headings())
                || !old.choices().equals(layout.choices())) {
            AggregateLifecycle.apply(layout);
        }
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(Remove command) {
        if (!byName.containsKey(command.name())) {
            throw RequestRefused.notFound("The ledger has no layout " + Wording.quote(command.name()) + ".");
        }
        AggregateLifecycle.apply(new SheetLayoutRemoved(command.name(), command.person()));
    }

    @EventSourcingHandler
    void on(SheetLayoutSaved saved) {
        stream = SheetFact.LAYOUTS_STREAM;
        byName.put(saved.name(), saved);
    }

    @EventSourcingHandler
    void on(SheetLayoutRemoved removed) {
        byName.remove(removed.name());
    }

    /** A command to the one stream of layouts. */
    interface LayoutCommand {
        @TargetAggregateIdentifier
        default String stream() {
            return SheetFact.LAYOUTS_STREAM;
        }
    }

    record Save(SheetLayoutSaved layout) implements LayoutCommand {}

    record Remove(String name, String person) implements LayoutCommand {}
}
