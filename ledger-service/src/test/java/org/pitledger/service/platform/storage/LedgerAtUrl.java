package org.pitledger.service.platform.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.awaitility.core.ConditionFactory;
import org.pitledger.schemas.events.Event;
import org.pitledger.service.Ledger;
import org.pitledger.service.access.OwnerToken;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.Hands;

/** A ledger that reaches its database by a URL of the test's choosing, and the rounds that it has acknowledged. */
final class LedgerAtUrl implements AutoCloseable {
    private final Ledger ledger;
    private final Api owner;
    private final List<Event> acknowledged = new ArrayList<>();

    LedgerAtUrl(DataFolder folder, String url, DatabaseLogins logins) throws IOException {
        this.ledger = Ledger.start(
                folder,
                Map.of(
                        "server.port", 0,
                        "spring.datasource.url", url,
                        "spring.datasource.username", logins.runtime().user(),
                        "spring.datasource.password", logins.runtime().password(),
                        "spring.flyway.user", logins.migrator().user(),
                        "spring.flyway.password", logins.migrator().password()));
        this.owner = new Api(
                ledger.address(),
                Files.readString(folder.resolve(OwnerToken.FILE)).strip());
    }

    static ConditionFactory soon() {
        return await().atMost(Duration.ofMinutes(2));
    }

    Api owner() {
        return owner;
    }

    <T> T bean(Class<T> type) {
        return ledger.beans().getBean(type);
    }

    boolean isReady() {
        return owner.unchecked("GET", "/actuator/health/readiness", null, null).status() == 200;
    }

    /** Sends a new round once, and gives the answer's status. */
    int sendARound() {
        List<Event> round = Hands.round(Hands.newId("round")).events();
        int status = owner.send(round).status();
        if (status == 200) {
            acknowledged.addAll(round);
        }
        return status;
    }

    void assertItRecordsAndHasLostNothing() {
        soon().until(this::sendARound, status -> status == 200);
        soon().until(this::isReady);
        assertThat(owner.send(acknowledged).ok().get("accepted").asInt()).isZero();
        soon().until(() -> owner.get("/status").json().path("behind").asLong(-1) == 0);
    }

    @Override
    public void close() {
        ledger.close();
    }
}
