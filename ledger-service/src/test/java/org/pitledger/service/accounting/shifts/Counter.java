package org.pitledger.service.accounting.shifts;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.People;
import org.pitledger.service.testing.Reply;
import org.pitledger.service.testing.TestLedger;
import org.pitledger.service.testing.Visitor;

/** One user in accounting, with a token and a session. */
final class Counter {
    final String id;
    final Api api;
    final Visitor page;

    Counter(TestLedger ledger) {
        id = ledger.people().user(Role.ACCOUNTING);
        api = ledger.people().apiOf(id, Role.ACCOUNTING);
        page = new Visitor(ledger.address());
        page.signIn(id, People.PASSWORD);
    }

    Reply upload(String sheet) {
        return api.call("POST", "/sheets", "text/csv", sheet.getBytes(UTF_8));
    }
}
