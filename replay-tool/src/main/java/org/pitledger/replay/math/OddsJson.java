package org.pitledger.replay.math;

import java.util.List;
import java.util.stream.Collectors;
import org.pitledger.rules.odds.MainOdds;
import org.pitledger.rules.odds.SideOdds;
import org.pitledger.rules.odds.WagerOdds;
import org.pitledger.schemas.json.Json;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Odds for programs: one object a line. */
final class OddsJson {
    private OddsJson() {}

    static String of(List<WagerOdds> all) {
        return all.stream().map(odds -> of(odds) + "\n").collect(Collectors.joining());
    }

    private static ObjectNode of(WagerOdds odds) {
        ObjectNode json = Json.MAPPER
                .createObjectNode()
                .put("game", odds.game().id())
                .put("wager", odds.wagerId())
                .put("paytable", ProposedOdds.paytable(odds))
                .put("houseEdgePercent", odds.houseEdgePercent())
                .put("printedPercent", odds.printedPercent().orElse(null))
                .put("differsFromPrinted", odds.differsFromPrinted())
                .put("favoursThePlayer", odds.favoursThePlayer())
                .put("note", odds.note().orElse(null))
                .put("hitRatePercent", 100 * odds.net().hitRate())
                .put("standardDeviation", odds.net().standardDeviation());
        if (odds instanceof SideOdds side) {
            addLines(side, json);
        } else if (odds instanceof MainOdds main) {
            addShares(main, json);
        }
        return json;
    }

    private static void addLines(SideOdds side, ObjectNode json) {
        ArrayNode lines = json.put("deals", side.deals()).putArray("lines");
        side.lines()
                .forEach(line -> lines.addObject()
                        .put("line", line.label())
                        .put("pays", line.pays().toString())
                        .put("ways", line.ways())
                        .put("probability", line.probability())
                        .put("returnPercent", 100 * line.playerReturn()));
    }

    private static void addShares(MainOdds main, ObjectNode json) {
        ArrayNode shares = json.put("foldRatePercent", 100 * main.foldRate()).putArray("shares");
        main.shares()
                .forEach(share -> shares.addObject()
                        .put("wager", share.wager().id())
                        .put("averageStake", share.averageStake())
                        .put("houseEdgePercent", 100 * share.houseEdge()));
    }
}
