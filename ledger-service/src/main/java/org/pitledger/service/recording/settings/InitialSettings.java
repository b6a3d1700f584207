package org.pitledger.service.recording.settings;

import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Optional;
import org.pitledger.service.log.AcceptedEvent;
import org.pitledger.service.log.Commands;
import org.pitledger.service.log.tree.LogIntegrity;
import org.pitledger.service.recording.settings.SettingsAggregate.StartWith;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Records the gaming day before the first request can arrive. */
@Component
class InitialSettings implements SmartInitializingSingleton {

    private final Commands commands;
    private final LogIntegrity integrity;
    private final StartWith flags;

    InitialSettings(Commands commands, LogIntegrity integrity, Environment settings) {
        this.commands = commands;
        this.integrity = integrity;
        this.flags = new StartWith(
                Optional.ofNullable(settings.getProperty("pitledger.zone"))
                        .map(ZoneId::of)
                        .orElse(null),
                Optional.ofNullable(settings.getProperty("pitledger.day-starts"))
                        .map(LocalTime::parse)
                        .orElse(null));
        commands.register(SettingsAggregate.class);
    }

    @Override
    public void afterSingletonsInstantiated() {
        if (integrity.haltReason().isEmpty()) {
            commands.send(flags, AcceptedEvent.BY_THE_SERVICE);
        }
    }
}
