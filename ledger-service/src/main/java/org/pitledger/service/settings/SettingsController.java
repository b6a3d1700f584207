package org.pitledger.service.settings;

import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.SettingsFact.GamingDaySet;
import org.pitledger.service.web.Bodies;
import org.pitledger.service.web.Caller;
import org.pitledger.service.web.OpenTo;
import org.pitledger.service.web.Problem;
import org.pitledger.service.web.Role;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** The gaming day over HTTP. */
@RestController
class SettingsController {
    private static final String PATH = "/api/v1/settings/gaming-day";

    private final GamingDaySettings settings;

    SettingsController(GamingDaySettings settings) {
        this.settings = settings;
    }

    @GetMapping(PATH)
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING, Role.AUDITOR, Role.ADMIN})
    Listing list() {
        return new Listing(settings.all().stream().map(Setting::of).toList());
    }

    @PostMapping(path = PATH, consumes = MediaType.APPLICATION_JSON_VALUE)
    @OpenTo(Role.ADMIN)
    Listing change(InputStream body, @AuthenticationPrincipal Caller admin) throws IOException {
        Setting wanted = Bodies.read(body, Setting.class);
        settings.change(
                parsed("zone", wanted.zone(), ZoneId::of, "America/Los_Angeles"),
                parsed("dayStarts", wanted.dayStarts(), LocalTime::parse, "06:00"),
                parsed("fromDay", wanted.fromDay(), LocalDate::parse, "2027-03-07"),
                admin);
        return list();
    }

    private static <T> T parsed(String field, @Nullable String text, Function<String, T> parser, String example) {
        try {
            return parser.apply(Bodies.required(field, text));
        } catch (DateTimeException e) {
            throw Problem.invalidField(field, "Write " + field + " as in " + example + ".");
        }
    }

    record Listing(List<Setting> rows) {}

    record Setting(
            @Nullable String zone,
            @Nullable String dayStarts,
            @Nullable String fromDay) {
        static Setting of(GamingDaySet set) {
            return new Setting(set.zone().getId(), set.dayStarts().toString(), Objects.toString(set.fromDay(), null));
        }
    }
}
