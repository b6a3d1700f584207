package org.pitledger.service.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.sql.SQLException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.LedgerFact;
import org.pitledger.service.Ledger;
import org.pitledger.service.access.OwnerToken;
import org.pitledger.service.log.AcceptedEvent;
import org.pitledger.service.log.Log;
import org.pitledger.service.log.LogWriter;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.DatabaseLogin;
import org.pitledger.service.platform.storage.DatabaseLogins;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** The real service, in this process, on a database of its own with the two roles that production has. */
public final class TestLedger implements AutoCloseable {
    private static final AtomicInteger DATABASES = new AtomicInteger();
    private static final int EVENTS_PER_BATCH = 5_000;
    private static TestLedger shared;

    private final DataFolder folder = DataFolder.at(TestPostgres.newFolder());
    private final String database = "ledger_" + DATABASES.incrementAndGet();
    private final DatabaseLogins logins = DatabaseLogins.provide(TestPostgres.superuser(), database, folder);
    private final Map<String, Object> settings = new HashMap<>();
    private final Class<?>[] additions;
    private Ledger ledger;

    private TestLedger(Map<String, Object> more, Class<?>... additions) {
        settings.put("server.port", 0);
        settings.put("spring.datasource.url", logins.runtime().url());
        settings.put("spring.datasource.username", logins.runtime().user());
        settings.put("spring.datasource.password", logins.runtime().password());
        settings.put("spring.flyway.user", logins.migrator().user());
        settings.put("spring.flyway.password", logins.migrator().password());
        settings.put("pitledger.access.bcrypt-cost", 4);
        settings.putAll(more);
        this.additions =
                Stream.concat(Stream.of(additions), Stream.of(ProbePages.class)).toArray(Class<?>[]::new);
    }

    /** One ledger for all tests that need no empty log and do it no harm. They use ids of their own, and never close it. */
    public static synchronized TestLedger shared() {
        if (shared == null) {
            shared = fresh();
        }
        return shared;
    }

    /** An empty ledger, which takes seconds to start. */
    public static TestLedger fresh() {
        return fresh(Map.of());
    }

    public static TestLedger fresh(Map<String, Object> settings, Class<?>... additions) {
        var fresh = new TestLedger(settings, additions);
        fresh.start();
        return fresh;
    }

    /** A ledger whose first start finds what was laid in its folder and database. */
    public static TestLedger on(Groundwork groundwork) throws IOException, SQLException {
        var prepared = new TestLedger(Map.of());
        groundwork.lay(prepared.folder, prepared.logins, prepared.superuser());
        prepared.start();
        return prepared;
    }

    static synchronized void closeShared() {
        if (shared != null) {
            shared.close();
        }
    }

    public void start() {
        ledger = Ledger.start(folder, settings, additions);
    }

    public void restart() {
        close();
        start();
    }

    public URI address() {
        return ledger.address();
    }

    public DataFolder folder() {
        return folder;
    }

    /** What another node on the same database would be started with. */
    public Map<String, Object> settings() {
        return new HashMap<>(settings);
    }

    public <T> T bean(Class<T> type) {
        return ledger.beans().getBean(type);
    }

    /** Every route and page that the service has, with the method that serves it. */
    public Map<RequestMappingInfo, HandlerMethod> routes() {
        return mappings().getHandlerMethods();
    }

    public RequestMappingHandlerMapping mappings() {
        return ledger.beans().getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class);
    }

    public String ownerToken() {
        try {
            return Files.readString(folder.resolve(OwnerToken.FILE)).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Api owner() {
        return as(ownerToken());
    }

    public People people() {
        return new People(this);
    }

    /** With null, a caller without a token. */
    public Api as(String token) {
        return new Api(address(), token);
    }

    /** Sends any number of events as the owner, and waits until every projection has them. */
    public void record(Stream<Event> events) {
        record(events.toList());
    }

    public void record(List<Event> events) {
        for (int from = 0; from < events.size(); from += EVENTS_PER_BATCH) {
            owner().send(events.subList(from, Math.min(events.size(), from + EVENTS_PER_BATCH)))
                    .ok();
        }
        awaitCurrent();
    }

    /** Puts a fact of the service's own at the end of its stream, past the aggregate that would check it. */
    public void appendUnchecked(String stream, LedgerFact fact, String recordedBy) {
        var event = new Event(
                stream,
                bean(Log.class).stream(stream).size(),
                OffsetDateTime.now(ZoneOffset.UTC).truncatedTo(ChronoUnit.MILLIS),
                fact);
        bean(LogWriter.class).append(List.of(new AcceptedEvent(event, recordedBy)));
    }

    /** Puts tables and their game on the list, by posting a sign for each, so that no form asks about them. */
    public void list(String game, String... tables) {
        for (String table : tables) {
            owner().post("/postings", "{\"table\":\"%s\",\"game\":\"%s\"}".formatted(table, game))
                    .ok();
        }
    }

    public void awaitCurrent() {
        await().atMost(Duration.ofMinutes(2))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(25))
                .until(() -> owner().get("/status").ok().path("behind").asLong() == 0);
    }

    public void rebuild() {
        assertThat(owner().post("/projections/rebuild").status()).isEqualTo(202);
        awaitCurrent();
    }

    public long size() {
        return owner().get("/status").ok().path("events").asLong();
    }

    /** The database's administrator, who may do anything behind the service's back. */
    public DatabaseLogin superuser() {
        DatabaseLogin server = TestPostgres.superuser();
        return server.to(database, server.user(), server.password());
    }

    public JdbcClient asSuperuser() {
        return JdbcClient.create(superuser().connections());
    }

    /** Runs the replay tool with the owner's token and {@code --server} set to this ledger. */
    public ToolRun replay(String... arguments) {
        return ToolRun.of(
                Map.of("PITLEDGER_TOKEN", ownerToken()),
                Stream.concat(
                                Stream.of(arguments),
                                Stream.of("--server", address().toString()))
                        .toArray(String[]::new));
    }

    /** Stops the service, and keeps its data for another {@link #start}. */
    @Override
    public void close() {
        if (ledger != null) {
            ledger.close();
            ledger = null;
        }
    }

    public interface Groundwork {
        void lay(DataFolder folder, DatabaseLogins logins, DatabaseLogin superuser) throws IOException, SQLException;
    }
}
