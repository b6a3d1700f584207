package org.pitledger.service.settings;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalTime;
import java.time.ZoneId;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.GamingDays;
import org.pitledger.schemas.events.SettingsFact;
import org.pitledger.schemas.events.SettingsFact.GamingDaySet;
import org.pitledger.service.storage.StartFailure;

/** The aggregate of the property's settings. */
final class PropertySettings {

    @AggregateIdentifier
    @Nullable
    String stream;

    private @Nullable GamingDaySet gamingDay;

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(StartWith flags) {
        GamingDaySet known = requireNonNullElse(gamingDay, GamingDays.DEFAULT);
        ZoneId zone = requireNonNullElse(flags.zone(), known.zone());
        LocalTime dayStarts = requireNonNullElse(flags.dayStarts(), known.dayStarts());
        if (gamingDay == null) {
            AggregateLifecycle.apply(new GamingDaySet(zone, dayStarts, null));
        } else if (!zone.equals(known.zone()) || !dayStarts.equals(known.dayStarts())) {
            throw new StartFailure(
                    "This ledger's gaming day starts at %s in %s, and a flag cannot change it; leave out --zone and --day-starts."
                            .formatted(known.dayStarts(), known.zone()));
        }
    }

    @EventSourcingHandler
    void on(GamingDaySet setting) {
        stream = SettingsFact.STREAM;
        gamingDay = setting;
    }

    /** The first start records these flags, or the defaults. A later start must agree with the record. */
    record StartWith(@Nullable ZoneId zone, @Nullable LocalTime dayStarts) {
        @TargetAggregateIdentifier
        String stream() {
            return SettingsFact.STREAM;
        }
    }
}
