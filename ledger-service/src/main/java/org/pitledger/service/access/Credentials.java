package org.pitledger.service.access;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.log.Commands;
import org.pitledger.service.platform.requests.RequestRefused;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import tools.jackson.databind.json.JsonMapper;

/**
 * Keeps users and tokens as a chain of sealed rows, which each node follows and holds in memory. Checking a credential
 * costs one probe of an index for newer rows, so a revocation holds on every node at once.
 */
@Repository
class Credentials {
    private static final Logger LOG = LoggerFactory.getLogger(Credentials.class);
    private static final String PURPOSE = "credential";

    private final JdbcClient database;
    private final Commands commands;
    private final AccessKey key;
    private final String keyId;
    private final CredentialWatermark watermark;
    private volatile CredentialSnapshot known = CredentialSnapshot.EMPTY;
    private volatile boolean sound = true;

    Credentials(JdbcClient database, Commands commands, AccessKey key, CredentialWatermark watermark) {
        this.database = database;
        this.commands = commands;
        this.key = key;
        this.keyId = key.id();
        this.watermark = watermark;
        commands.registerWithoutHistory(AccessAggregate.class);
    }

    /** @throws RequestRefused if the rows were tampered with, since then none of them can be trusted */
    CredentialSnapshot current() {
        CredentialSnapshot snapshot = extend(known);
        if (watermark.isAbove(snapshot)) {
            throw unsound(
                    "has lost its newest rows. If a backup was restored on purpose, delete " + CredentialWatermark.FILE
                            + " from the data folder, restart, and revoke again whatever was revoked since");
        }
        sound = true;
        // A transaction sees its own rows, and may yet roll back.
        if (snapshot.changes() > known.changes() && !TransactionSynchronizationManager.isActualTransactionActive()) {
            remember(snapshot);
        }
        return snapshot;
    }

    /** At most about a second old while the database is up. It does not wait for a database that is down. */
    CredentialSnapshot lastKnown() {
        return sound ? known : CredentialSnapshot.EMPTY;
    }

    /** Sends the command made for the current credentials, if any, and stores the new states together with its events. */
    void change(String recordedBy, Function<CredentialSnapshot, AccessAggregate.@Nullable Command> commandFor) {
        commands.exclusively(() -> {
            CredentialSnapshot snapshot = current();
            String seal = snapshot.seal();
            int seq = snapshot.changes();
            AccessAggregate.Command command = commandFor.apply(snapshot);
            List<Credential> changed = command == null
                    ? List.of()
                    : commands.<List<Credential>>send(command, recordedBy).orElseThrow();
            for (Credential credential : changed) {
                String state = JsonMapper.shared().writeValueAsString(credential);
                seal = key.seal(PURPOSE, seal, state);
                database.sql("INSERT INTO credential (key_id, seq, state, seal) VALUES (?, ?, ?, ?)")
                        .params(keyId, seq++, state, seal)
                        .update();
            }
            return seq;
        });
        current();
    }

    /** An idle node must learn of a revocation too, before anyone can delete its row. */
    @Scheduled(fixedDelay = 1, timeUnit = TimeUnit.SECONDS)
    void follow() {
        try {
            current();
        } catch (DataAccessException | RequestRefused reportedElsewhere) {
            LOG.debug("The credentials cannot be followed.", reportedElsewhere);
        }
    }

    private CredentialSnapshot extend(CredentialSnapshot snapshot) {
        List<Row> rows = database.sql("SELECT state, seal FROM credential WHERE key_id = ? AND seq >= ? ORDER BY seq")
                .params(keyId, snapshot.changes())
                .query((row, number) -> new Row(row.getString(1), row.getString(2)))
                .list();
        List<Credential> states = new ArrayList<>();
        String seal = snapshot.seal();
        for (Row row : rows) {
            if (!key.hasSealed(row.seal(), PURPOSE, seal, row.state())) {
                throw unsound(
                        "was changed outside the service, at seq " + (snapshot.changes() + states.size())
                                + ". Put its rows back, or delete " + AccessKeySetup.FILE
                                + " from the data folder, run bin/ledger new-secret and restart, which voids every user and token");
            }
            states.add(JsonMapper.shared().readValue(row.state(), Credential.class));
            seal = row.seal();
        }
        return states.isEmpty() ? snapshot : snapshot.after(states, seal);
    }

    private synchronized void remember(CredentialSnapshot snapshot) {
        if (snapshot.changes() > known.changes()) {
            known = snapshot;
            watermark.raiseTo(snapshot);
        }
    }

    private RequestRefused unsound(String cause) {
        String detail = "Only the owner's token works, because the table credential " + cause + ".";
        if (sound) {
            sound = false;
            LOG.error(detail);
        }
        return new RequestRefused(RequestRefused.Kind.UNAVAILABLE, "credentials-altered", detail);
    }

    private record Row(String state, String seal) {}
}
