package org.pitledger.service.recording.settings;

import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Optional;
import org.pitledger.service.log.Commands;
import org.pitledger.service.log.Recording;
import org.pitledger.service.log.tree.Guard;
import org.pitledger.service.recording.settings.PropertySettings.StartWith;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Records the gaming day before the first request can arrive. */
@Component
class SettingsAtStart implements SmartInitializingSingleton {

    private final Commands commands;
    private final Guard guard;
    private final StartWith flags;

    SettingsAtStart(Commands commands, Guard guard, Environment settings) {
        this.commands = commands;
        this.guard = guard;
        this.flags = new StartWith(
                Optional.ofNullable(settings.getProperty("pitledger.zone"))
                        .map(ZoneId::of)
                        .orElse(null),
                Optional.ofNullable(settings.getProperty("pitledger.day-starts"))
                        .map(LocalTime::parse)
                        .orElse(null));
        commands.register(PropertySettings.class);
    }

    @Override
    public void afterSingletonsInstantiated() {
        if (guard.haltReason().isEmpty()) {
            commands.send(flags, Recording.BY_THE_SERVICE);
        }
    }
}
