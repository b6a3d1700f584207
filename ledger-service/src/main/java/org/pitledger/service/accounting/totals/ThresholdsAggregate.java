package org.pitledger.service.accounting.totals;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.accounts.DayThresholds;
import org.pitledger.books.accounts.ThresholdSchedule;
import org.pitledger.schemas.events.AccountingFact.ThresholdsSet;

/** The aggregate of the property's thresholds. */
final class ThresholdsAggregate {

    @AggregateIdentifier
    String stream = ThresholdsSet.STREAM;

    private final List<ThresholdsSet> settings = new ArrayList<>();

    /** A threshold that is not given keeps its value in every period, which may take an event for each. */
    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(SetThresholds command) {
        NavigableMap<LocalDate, DayThresholds> old = ThresholdSchedule.periods(settings);
        LocalDate from = requireNonNullElse(command.fromDay(), LocalDate.MIN);
        List<ThresholdsSet> wanted = new ArrayList<>();
        DayThresholds previous = null;
        for (var period : old.tailMap(old.floorKey(from)).entrySet()) {
            var changed = new DayThresholds(
                    requireNonNullElse(
                            command.toleranceCents(), period.getValue().toleranceCents()),
                    requireNonNullElse(
                            command.largePayoutCents(), period.getValue().largePayoutCents()));
            if (!changed.equals(previous)) {
                LocalDate first = previous == null ? command.fromDay() : period.getKey();
                wanted.add(new ThresholdsSet(changed.toleranceCents(), changed.largePayoutCents(), first, true));
            }
            previous = changed;
        }
        if (!ThresholdSchedule.periods(
                        Stream.concat(settings.stream(), wanted.stream()).toList())
                .equals(old)) {
            wanted.forEach(AggregateLifecycle::apply);
        }
    }

    @EventSourcingHandler
    void on(ThresholdsSet set) {
        settings.add(set);
    }

    record SetThresholds(
            @Nullable Long toleranceCents,
            @Nullable Long largePayoutCents,
            @Nullable LocalDate fromDay) {

        @TargetAggregateIdentifier
        String stream() {
            return ThresholdsSet.STREAM;
        }
    }
}
