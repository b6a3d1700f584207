package org.pitledger.service.releases;

import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.RoundFact.RoundOpened;
import org.pitledger.schemas.events.ShiftFact.BuyInRecorded;
import org.pitledger.schemas.events.ShiftFact.CreditIssued;
import org.pitledger.schemas.events.ShiftFact.FillIssued;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.Shifts;
import org.pitledger.service.testing.TestLedger;
import org.pitledger.simulator.Floor;

/** One evening in a simulated card room, with a little of everything that a ledger stores. */
final class SmallRoom {
    static final String USER = "sim-surveillance";
    static final String PASSWORD = "a fixture's throwaway password";
    /** Holds the user's token, beside the keys. */
    static final String TOKEN_FILE = USER + ".token";

    static final String AMENDED = "T07-amended";
    static final String ADJUSTED = "T07-adjusted";
    static final List<String> QUESTIONS = List.of(
            "/rounds",
            "/rounds/" + AMENDED,
            "/shifts/T07-swing",
            "/reports/table-pnl",
            "/reports/wager-hold",
            "/reports/drop-and-hold",
            "/reports/journal",
            "/reports/sign-offs",
            "/exceptions",
            "/disputes/" + ADJUSTED + ".1",
            "/corrections",
            "/users",
            "/tokens");

    private static final String OPENS = "2026-03-07T18:00:00-08:00";
    private static final String CLOSES = "2026-03-08T01:00:00-08:00";
    private static final int ROUNDS_TO_CHOOSE_FROM = 500;

    private SmallRoom() {}

    static List<Event> events() {
        List<Event> floor = Floor.seeded(7)
                .withTables(4)
                .withErrorRate(0.3)
                .startingAt(OffsetDateTime.parse(OPENS).toInstant())
                .rounds(ROUNDS_TO_CHOOSE_FROM)
                .toList();
        Map<String, String> firstOfEachGame = new HashMap<>();
        for (Event event : floor) {
            if (event.fact() instanceof RoundOpened opened) {
                firstOfEachGame.putIfAbsent(opened.game(), event.stream());
            }
        }
        List<Event> simulated = floor.stream()
                .filter(event -> firstOfEachGame.containsValue(event.stream()))
                .toList();
        Shifts balanced = Shifts.open("T07-swing", "T07", OPENS)
                .then(new BuyInRecorded(500_00, "sim-P00"))
                .then(new FillIssued(101L, 1_000_00))
                .then(new CreditIssued(51L, 200_00))
                .close(CLOSES, 10_240_00)
                .drop(500_00);
        Shifts uncounted = Shifts.open("T01-swing", "T01", OPENS).close(CLOSES, 10_000_00);
        return Stream.of(simulated, overpaid(AMENDED), overpaid(ADJUSTED), balanced.events(), uncounted.events())
                .flatMap(List::stream)
                .toList();
    }

    /** Gives the user's token. */
    static String playOn(TestLedger ledger) {
        ledger.record(events());
        Api owner = ledger.owner();
        post(owner, "/users", "{'id':'%s','roles':['surveillance'],'password':'%s'}", USER, PASSWORD);
        String token = owner.post("/tokens", json("{'name':'fixture','role':'surveillance','user':'%s'}", USER))
                .ok()
                .path("token")
                .asString();
        Api desk = ledger.as(token);

        String edit =
                "{'action':'replace','seq':9,'event':{'type':'WagerSettled','seat':3,'wager':'ante','netCents':0}}";
        post(desk, "/amendments", "{'stream':'%s','edits':[" + edit + "],'reason':'Mistyped.'}", AMENDED);
        owner.post("/corrections/" + AMENDED + ".1/approve").ok();

        String dispute = "/disputes/" + ADJUSTED + ".1";
        post(desk, "/disputes", "{'stream':'%s','seat':3,'claim':'The Ante was paid.'}", ADJUSTED);
        post(desk, dispute + "/notes", "{'note':'In view.','camera':'PTZ 14','footageAt':'%s'}", OPENS);
        post(desk, dispute + "/finding", "{'finding':'It should have pushed.'}");
        String payment = "'netCents':-1000,'seat':3,'shift':'T07-swing'";
        post(desk, "/adjustments", "{'stream':'%s'," + payment + ",'reason':'Given back.'}", ADJUSTED);
        owner.post("/corrections/" + ADJUSTED + ".1/approve").ok();
        post(desk, dispute + "/close", "{'outcome':'upheld','netCents':-1000}");

        owner.post("/days/2026-03-07/sign-off").ok();
        ledger.awaitCurrent();
        return token;
    }

    private static List<Event> overpaid(String round) {
        return Hands.round(round).dealer("sim-D00").player("sim-P00").overpaid().events();
    }

    private static void post(Api caller, String path, String body, Object... values) {
        caller.post(path, json(body, values)).ok();
    }

    private static String json(String singleQuoted, Object... values) {
        return singleQuoted.replace('\'', '"').formatted(values);
    }
}
