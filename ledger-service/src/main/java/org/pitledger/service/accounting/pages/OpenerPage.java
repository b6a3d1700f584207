package org.pitledger.service.accounting.pages;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pitledger.rules.Games;
import org.pitledger.schemas.events.ShiftFact.ShiftOpened;
import org.pitledger.service.accounting.shifts.Shifts;
import org.pitledger.service.platform.pages.Figures;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Frames;
import org.pitledger.service.platform.pages.Pages;
import org.pitledger.service.platform.pages.Times;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Opens a shift. */
@Controller
class OpenerPage {

    private final BooksForCaller booksForCaller;
    private final Shifts shifts;
    private final Frames frames;

    OpenerPage(BooksForCaller booksForCaller, Shifts shifts, Frames frames) {
        this.booksForCaller = booksForCaller;
        this.shifts = shifts;
        this.frames = frames;
    }

    @GetMapping("/accounting/opener")
    @OpenTo(Role.ACCOUNTING)
    ModelAndView blank(@RequestParam Map<String, String> query, Caller clerk) {
        return page(Form.of(query).suggest("day", frames.times().today()), booksForCaller.choices(clerk));
    }

    @PostMapping("/accounting/opener")
    @OpenTo(Role.ACCOUNTING)
    ModelAndView open(@RequestParam Map<String, String> typed, Caller clerk, HttpServletRequest request) {
        Form form = Form.of(typed).require("table", "game", "shift", "day", "opener");
        RoomChoices room = booksForCaller.choices(clerk);
        ShiftOpened opening = opening(form, room);
        Instant at = openedAt(form);
        if (opening == null || at == null) {
            return Pages.refuse(page(form, room));
        }
        String notice = "The shift is open with " + Figures.dollars(opening.openerCents()) + ".";
        return form.resultOf(() -> shifts.open(opening, at, ShiftPages.entry(form), clerk))
                .map(stream -> Pages.goTo(ReportLinks.shift(stream), notice, request))
                .orElseGet(() -> Pages.refuse(page(form, room)));
    }

    static @Nullable ShiftOpened opening(Form form, RoomChoices room) {
        String table = form.id("table");
        String game = form.game("game");
        String shift = form.id("shift");
        LocalDate day = form.day("day");
        Long cents = form.cents("opener");
        if (table == null || game == null || shift == null || day == null || cents == null) {
            return null;
        }
        if (form.has("allHands") && Games.find(game).isEmpty()) {
            form.reject("allHands", "The ledger keeps no hands of " + Figures.game(game) + "; untick this.");
        }
        return new ShiftOpened(
                room.tableCalled(table), game, shift.toLowerCase(Locale.ROOT), day, cents, form.has("allHands"));
    }

    private @Nullable Instant openedAt(Form form) {
        Times times = frames.times();
        LocalDate day = form.day("day");
        if (day != null && day.isAfter(times.today())) {
            form.reject("day", "That gaming day has not begun.");
            return null;
        }
        return day == null ? null : TypedTime.read(form, "opened", times.days().startOf(day), times);
    }

    private static ModelAndView page(Form form, RoomChoices room) {
        return Pages.show("accounting/opener", Map.of("form", form, "room", room));
    }
}
