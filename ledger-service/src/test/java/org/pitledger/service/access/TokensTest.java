package org.pitledger.service.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitledger.schemas.events.Event;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.People;
import org.pitledger.service.testing.TestLedger;
import tools.jackson.databind.JsonNode;

class TokensTest {
    private final TestLedger ledger = TestLedger.shared();
    private final Api owner = ledger.owner();

    @Test
    void aTokenWorksUntilItIsRevokedAndItsEntriesNameIt() {
        long start = ledger.size();
        JsonNode issued =
                owner.post("/tokens", "{\"name\":\"pit 2\",\"role\":\"table\"}").ok();
        String id = issued.get("id").asString();
        Api table = ledger.as(issued.get("token").asString());
        List<Event> round = Hands.round(Hands.newId("tokens")).events();

        table.send(round).ok();
        owner.delete("/tokens/" + id).ok();
        owner.delete("/tokens/" + id).ok();

        table.send(round).problem(401, "unauthorized");
        assertThat(owner.get("/log/entries?start=" + start).jsonLines())
                .extracting(entry -> entry.get("recordedBy").asString() + " "
                        + entry.at("/event/type").asString())
                .startsWith("owner TokenIssued", id + " RoundOpened")
                .endsWith(id + " RoundClosed", "owner TokenRevoked");
    }

    @Test
    void noSecretAndNoNameIsKeptInTheLogAndNoSecretInTheDatabase() {
        long start = ledger.size();
        String id = Hands.newId("sim-named");
        owner.post(
                        "/users",
                        "{\"id\":\"%s\",\"name\":\"Simulated Name\",\"roles\":[\"auditor\"],\"password\":\"%s\"}"
                                .formatted(id, People.PASSWORD))
                .ok();
        String secret = ledger.people().apiOf(id, Role.AUDITOR).token().substring("pit_".length());

        assertThat(owner.get("/log/entries?start=" + start).text())
                .contains("UserAdded", "TokenIssued")
                .doesNotContain("Simulated Name", People.PASSWORD, secret, "$2a$");
        assertThat(owner.get("/tokens").text() + owner.get("/users").text())
                .contains(id)
                .doesNotContain(secret, "Hash", "$2a$");
        assertThat(ledger.asSuperuser()
                        .sql("SELECT string_agg(state, '') FROM credential")
                        .query(String.class)
                        .single())
                .contains("$2a$")
                .doesNotContain(People.PASSWORD, secret);
    }

    @Test
    void aTokenCountsAsWhoeverIssuedItHoweverLongTheChain() {
        String admin = ledger.people().user(Role.ADMIN);
        Api second = issue(ledger.people().apiOf(admin, Role.ADMIN), "admin");

        assertThat(issue(second, "surveillance").get("/me").ok().get("person").asString())
                .isEqualTo(admin);
        assertThat(issue(issue(owner, "admin"), "auditor")
                        .get("/me")
                        .ok()
                        .get("person")
                        .asString())
                .isEqualTo("owner");
    }

    @Test
    void disablingAUserRevokesTheirTokensAndThoseTheyIssuedForGood() {
        String admin = ledger.people().user(Role.ADMIN);
        Api own = ledger.people().apiOf(admin, Role.ADMIN);
        Api issued = issue(own, "auditor");

        owner.post("/users/" + admin + "/disable").ok();
        owner.post("/users/" + admin + "/enable").ok();

        own.get("/me").problem(401, "unauthorized");
        issued.get("/me").problem(401, "unauthorized");
    }

    @Test
    void aRoleThatIsTakenAwayTakesItsTokensAlone() {
        String user = ledger.people().user(Role.AUDITOR, Role.ACCOUNTING);
        Api auditing = ledger.people().apiOf(user, Role.AUDITOR);
        Api counting = ledger.people().apiOf(user, Role.ACCOUNTING);

        owner.put("/users/" + user + "/roles", "{\"roles\":[\"accounting\"]}").ok();

        auditing.get("/me").problem(401, "unauthorized");
        counting.get("/me").ok();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            /tokens | {"name":"x","role":"boss"}                                 | surveillance
            /tokens | {"name":"x"}                                               | role is missing
            /tokens | {"name":"a\\u0000b","role":"table"}                        | printable
            /tokens | {"name":"x","role":"table","table":"T07"}                  | tables
            /tokens | {"name":"x","role":"table","tables":[]}                    | at least one
            /tokens | {"name":"x","role":"table","tables":"T07"}                 | tables takes a list
            /tokens | {"name":"x","role":"admin","tables":["T07"]}               | role table
            /tokens | {"name":"x","role":"table","role":"admin"}                 | a field twice
            /tokens | {"name":"x","role":"admin","user":"nobody"}                | not an enabled user
            /tokens | {"name":"x","role":"table","expiresAt":"2020-01-01T00:00Z"} | still to come
            /tokens | {"name":"x","role":"table","expiresAt":"soon"}             | offset
            /tokens | null                                                       | one JSON object
            /users  | {"id":"Owner","roles":[],"password":"long enough to pass"} | choose another
            /users  | {"id":"table-sheet","roles":[],"password":"long enough"}   | choose another
            /users  | {"id":"a b","roles":[],"password":"long enough to pass"}   | not an id
            /users  | {"id":"sim-a","roles":[],"password":"short"}               | 12 to 256
            /users  | {"id":"sim-a","roles":[],"password":"111111111111"}        | too easy
            /users  | {"id":"sim-a","roles":[null],"password":"long enough too"} | roles takes a list
            """)
    void aBadRequestIsExplainedAndRecordsNothing(String route, String body, String hint) {
        long size = ledger.size();

        assertThat(owner.post(route, body)
                        .problem(400, "invalid-parameter")
                        .get("detail")
                        .asString())
                .contains(hint);
        assertThat(ledger.size()).isEqualTo(size);
    }

    private Api issue(Api admin, String role) {
        return ledger.as(admin.post("/tokens", "{\"name\":\"x\",\"role\":\"" + role + "\"}")
                .ok()
                .get("token")
                .asString());
    }
}
