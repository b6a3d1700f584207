package org.pitledger.service.app.admin;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.pitledger.books.accounts.DayThresholds;
import org.pitledger.books.accounts.SeatPayout;
import org.pitledger.schemas.events.SettingsFact.GamingDaySet;
import org.pitledger.service.accounting.totals.Thresholds;
import org.pitledger.service.platform.pages.Figures;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Frames;
import org.pitledger.service.platform.pages.Pages;
import org.pitledger.service.platform.pages.Times;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.pitledger.service.recording.settings.GamingDaySettings;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

/** When gaming days start, and what accounting takes for unexplained or large. */
@Controller
class SettingsPages {

    private final GamingDaySettings gamingDays;
    private final Thresholds thresholds;
    private final Frames frames;

    SettingsPages(GamingDaySettings gamingDays, Thresholds thresholds, Frames frames) {
        this.gamingDays = gamingDays;
        this.thresholds = thresholds;
        this.frames = frames;
    }

    @GetMapping("/admin/gaming-day")
    @OpenTo(Role.ADMIN)
    ModelAndView gamingDay() {
        Times times = frames.times();
        GamingDaySet current = times.days().settingOn(times.today());
        return gamingDayPage(Form.blank().suggest("zone", current.zone()).suggest("dayStarts", current.dayStarts()));
    }

    @PostMapping("/admin/gaming-day")
    @OpenTo(Role.ADMIN)
    ModelAndView changeGamingDay(Form form, Caller admin) {
        form.require("zone", "dayStarts", "fromDay");
        ZoneId zone = form.read(
                "zone", id -> Optional.of(id).filter(zones()::contains).map(ZoneId::of), "a time zone");
        LocalTime starts = form.time("dayStarts");
        LocalDate from = form.day("fromDay");
        return zone != null
                        && starts != null
                        && from != null
                        && form.attempt(() -> gamingDays.change(zone, starts, from, admin))
                ? Pages.goTo(
                        "/admin/gaming-day",
                        "From %s, gaming days start at %s in %s.".formatted(Times.day(from), starts, zone))
                : Pages.refuse(gamingDayPage(form));
    }

    @GetMapping("/admin/thresholds")
    @OpenTo(Role.ADMIN)
    ModelAndView thresholds() {
        DayThresholds current = thresholds.on(null);
        Form form = Form.blank()
                .suggestCents("tolerance", current.toleranceCents())
                .suggestCents("large", current.largePayoutCents());
        return thresholdsPage(form);
    }

    @PostMapping("/admin/thresholds")
    @OpenTo(Role.ADMIN)
    ModelAndView setThresholds(Form form, Caller admin) {
        form.require("tolerance", "large");
        Long tolerance = form.cents("tolerance");
        Long large = form.cents("large");
        LocalDate fromDay = form.day("fromDay");
        if (large != null && large < SeatPayout.MIN_CENTS) {
            form.reject("large", "Give " + Figures.brief(SeatPayout.MIN_CENTS) + " or more.");
        }
        return form.attempt(() -> thresholds.set(tolerance, large, fromDay, admin))
                ? Pages.goTo("/admin/thresholds", "The thresholds are saved.")
                : Pages.refuse(thresholdsPage(form));
    }

    private ModelAndView thresholdsPage(Form form) {
        return Pages.show(
                "app/admin/thresholds",
                Map.of("form", form, "periods", thresholds.schedule().periods()));
    }

    private ModelAndView gamingDayPage(Form form) {
        return Pages.show("app/admin/gamingDay", Map.of("form", form, "settings", gamingDays.all(), "zones", zones()));
    }

    /** A ledger may have been started with a bare offset. */
    private Set<String> zones() {
        Set<String> zones = new TreeSet<>(ZoneId.getAvailableZoneIds());
        gamingDays.all().forEach(setting -> zones.add(setting.zone().getId()));
        return zones;
    }
}
