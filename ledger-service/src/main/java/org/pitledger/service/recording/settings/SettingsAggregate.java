package org.pitledger.service.recording.settings;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.platform.storage.StartFailure;

/** The aggregate of the property's settings. */
final class SettingsAggregate {
    private static final int LAST_YEAR = 2099;

    private final List<GamingDaySet> gamingDays = new ArrayList<>();

    @AggregateIdentifier
    @Nullable
    String stream;

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(StartWith flags) {
        if (gamingDays.isEmpty()) {
            AggregateLifecycle.apply(new GamingDaySet(
                    requireNonNullElse(flags.zone(), GamingDays.DEFAULT.zone()),
                    requireNonNullElse(flags.dayStarts(), GamingDays.DEFAULT.dayStarts()),
                    null));
        } else if (gamingDays.stream().noneMatch(flags::agreeWith)) {
            // Any setting will do, so that an admin's change does not break the command that starts the service.
            GamingDaySet latest = gamingDays.get(gamingDays.size() - 1);
            throw new StartFailure(
                    "This ledger's gaming day starts at %s in %s, and a flag cannot change it; leave out --zone and --day-starts."
                            .formatted(latest.dayStarts(), latest.zone()));
        }
    }

    @CommandHandler
    void handle(ChangeGamingDay change) {
        if (!change.dayStarts().equals(change.dayStarts().truncatedTo(ChronoUnit.MINUTES))) {
            throw RequestRefused.invalidField("dayStarts", "A gaming day starts on a whole minute, as in 06:00.");
        }
        var setting = new GamingDaySet(change.zone(), change.dayStarts(), change.fromDay());
        // Moments that have passed must stay on their days, or signed reports would change.
        LocalDate today = Collections.max(List.of(
                GamingDays.of(gamingDays).dayOf(change.now()),
                GamingDays.of(List.of(setting)).dayOf(change.now())));
        if (!change.fromDay().isAfter(today) || change.fromDay().getYear() > LAST_YEAR) {
            throw RequestRefused.invalidField(
                    "fromDay",
                    "Only days that have not begun can change; give one from %s to the end of %d."
                            .formatted(today.plusDays(1), LAST_YEAR));
        }
        if (!setting.equals(gamingDays.get(gamingDays.size() - 1))) {
            AggregateLifecycle.apply(setting);
        }
    }

    @EventSourcingHandler
    void on(GamingDaySet setting) {
        stream = SettingsFact.STREAM;
        gamingDays.add(setting);
    }

    /** The first start records these flags, or the defaults. A later start must agree with the record. */
    record StartWith(@Nullable ZoneId zone, @Nullable LocalTime dayStarts) {
        @TargetAggregateIdentifier
        String stream() {
            return SettingsFact.STREAM;
        }

        boolean agreeWith(GamingDaySet setting) {
            return (zone == null || zone.equals(setting.zone()))
                    && (dayStarts == null || dayStarts.equals(setting.dayStarts()));
        }
    }

    record ChangeGamingDay(ZoneId zone, LocalTime dayStarts, LocalDate fromDay, Instant now) {
        @TargetAggregateIdentifier
        String stream() {
            return SettingsFact.STREAM;
        }
    }
}
