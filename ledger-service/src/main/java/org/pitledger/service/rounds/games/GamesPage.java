package org.pitledger.service.rounds.games;

import java.util.List;
import java.util.Map;
import org.pitledger.rules.Game;
import org.pitledger.rules.Games;
import org.pitledger.rules.odds.ExactOdds;
import org.pitledger.rules.odds.WagerOdds;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.platform.pages.Pages;
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.ModelAndView;

/** Shows the rules that the ledger settles by, and the edges that were counted through them. */
@Controller
class GamesPage {

    @GetMapping("/games")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING, Role.AUDITOR, Role.ADMIN})
    ModelAndView games() {
        return Pages.show(
                "rounds/games/games", Map.of("odds", ExactOdds.shipped().all()));
    }

    @GetMapping("/games/{id}")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING, Role.AUDITOR, Role.ADMIN})
    ModelAndView game(@PathVariable String id) {
        Game game = Games.find(id)
                .orElseThrow(() -> RequestRefused.notFound("The ledger has no rules for " + Wording.quote(id) + "."));
        List<WagerOdds> odds = ExactOdds.shipped().all().stream()
                .filter(wager -> wager.game().equals(game))
                .toList();
        return Pages.show("rounds/games/game", Map.of("game", game, "odds", odds));
    }
}
