package org.pitledger.service.surveillance.desk;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Frames;
import org.pitledger.service.platform.pages.Pages;
import org.pitledger.service.platform.requests.DayRange;
import org.pitledger.service.platform.requests.InputChecks;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.pitledger.service.surveillance.patterns.PairPattern;
import org.pitledger.service.surveillance.patterns.Patterns;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Errors by dealer and by pair, and the rounds behind each. */
@Controller
class PatternPages {
    private static final int DAYS = 90;
    private static final int OTHER_PAIRS = 5;
    private static final int ROUNDS = 100;

    private final Patterns patterns;
    private final Frames frames;

    PatternPages(Patterns patterns, Frames frames) {
        this.patterns = patterns;
        this.frames = frames;
    }

    @GetMapping("/patterns")
    @OpenTo({Role.SURVEILLANCE, Role.AUDITOR})
    ModelAndView overview(@RequestParam Map<String, String> typed) {
        Form form = Form.of(typed);
        if (typed.isEmpty()) {
            LocalDate today = frames.times().today();
            form.suggest("from", today.minusDays(DAYS - 1)).suggest("to", today);
        }
        DayRange days = DayFilter.of(form);
        Patterns.Pairs pairs = patterns.pairs(days, InputChecks.MAX_ROWS);
        long leads = pairs.rows().stream().filter(PairPattern::raised).count();
        List<PairPattern> shown =
                pairs.rows().stream().limit(leads + OTHER_PAIRS).toList();
        return Pages.show("surveillance/desk/patterns")
                .addObject("form", form)
                .addObject("pairs", pairs)
                .addObject("leads", leads)
                .addObject("shown", shown)
                .addObject("dealers", patterns.dealers(days).rows());
    }

    @GetMapping("/patterns/rounds")
    @OpenTo({Role.SURVEILLANCE, Role.AUDITOR})
    ModelAndView rounds(Form form) {
        Patterns.Rounds found = patterns.rounds(
                form.text("dealer"), form.text("player"), DayFilter.of(form), form.text("cursor"), ROUNDS);
        return Pages.show("surveillance/desk/patternRounds", Map.of("form", form, "found", found));
    }
}
