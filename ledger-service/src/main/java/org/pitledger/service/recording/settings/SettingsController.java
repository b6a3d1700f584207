package org.pitledger.service.recording.settings;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.SettingsFact.GamingDaySet;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.Body;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.http.MediaType;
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
    Listing change(HttpServletRequest request, Caller admin) throws IOException {
        Body wanted = Body.of(request, "zone", "dayStarts", "fromDay");
        settings.change(
                parsed(wanted, "zone", ZoneId::of, "America/Los_Angeles"),
                parsed(wanted, "dayStarts", LocalTime::parse, "06:00"),
                parsed(wanted, "fromDay", LocalDate::parse, "2027-03-07"),
                admin);
        return list();
    }

    private static <T> T parsed(Body body, String field, Function<String, T> parser, String example) {
        try {
            return parser.apply(body.requiredText(field));
        } catch (DateTimeException e) {
            throw RequestRefused.invalidField(field, "Write " + field + " as in " + example + ".");
        }
    }

    record Listing(List<Setting> rows) {}

    record Setting(String zone, String dayStarts, @Nullable String fromDay) {
        static Setting of(GamingDaySet set) {
            return new Setting(set.zone().getId(), set.dayStarts().toString(), Objects.toString(set.fromDay(), null));
        }
    }
}
