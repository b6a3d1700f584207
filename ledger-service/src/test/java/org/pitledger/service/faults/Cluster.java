package org.pitledger.service.faults;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitledger.service.log.tree.LogKey;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.DatabaseLogins;
import org.pitledger.service.testing.ServiceProcess;
import org.pitledger.service.testing.TestKafka;
import org.pitledger.service.testing.TestPostgres;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Two nodes, each behind its own proxy to one PostgreSQL, and a broker. All are processes that this run started. */
final class Cluster implements AutoCloseable {
    static final int NODES = 2;

    private static final String DATABASE = "faults";
    private static final int LOG_LINES_SHOWN = 15;
    private static final int LOG_LINE_LENGTH = 600;

    private final DataFolder folder = DataFolder.at(TestPostgres.newFolder());
    private final Postgres postgres = new Postgres();
    private final TestKafka kafka = new TestKafka();
    private final DatabaseLogins logins = DatabaseLogins.provide(postgres.superuser(), DATABASE, folder);
    private final List<DatabaseProxy> proxies = Stream.generate(() -> new DatabaseProxy(postgres::port, this::trip))
            .limit(NODES)
            .toList();
    private final List<ServiceProcess> nodes = proxies.stream().map(this::start).toList();
    private final Set<ServiceProcess> starting = ConcurrentHashMap.newKeySet();
    private CommitCutter armed;

    Postgres postgres() {
        return postgres;
    }

    TestKafka kafka() {
        return kafka;
    }

    List<ServiceProcess> nodes() {
        return nodes;
    }

    ServiceProcess nodeBehind(DatabaseProxy proxy) {
        return nodes.get(proxies.indexOf(proxy));
    }

    Path key() {
        return folder.resolve(LogKey.PUBLIC_FILE);
    }

    /** Past the proxies, as the administrator. */
    JdbcClient database() {
        return JdbcClient.create(postgres.superuser().to(DATABASE).connections());
    }

    /** Spares a node that is starting, which would rightly give up. */
    void cutEveryConnection() {
        proxies.stream().filter(proxy -> !starting.contains(nodeBehind(proxy))).forEach(DatabaseProxy::cutAll);
    }

    /** Returns at once. */
    void startAgain(ServiceProcess node) {
        starting.add(node);
        node.start();
    }

    void noteWhoIsUp() {
        starting.removeIf(ServiceProcess::isReady);
    }

    /** Fails if one has ended by itself. */
    void awaitEveryNode() {
        nodes.forEach(ServiceProcess::awaitReady);
        starting.clear();
    }

    synchronized void arm(CommitCutter cutter) {
        armed = cutter;
    }

    String lastLogLines() {
        return nodes.stream()
                .map(node -> node.log().lines().toList())
                .map(lines -> lines.subList(Math.max(0, lines.size() - LOG_LINES_SHOWN), lines.size()).stream()
                        .map(line -> line.substring(0, Math.min(line.length(), LOG_LINE_LENGTH)))
                        .collect(Collectors.joining("\n", "A node's log ends:\n", "\n")))
                .collect(Collectors.joining());
    }

    @Override
    public void close() {
        try (postgres;
                kafka) {
            nodes.forEach(ServiceProcess::kill);
            proxies.forEach(DatabaseProxy::close);
        }
    }

    private synchronized Optional<CommitCutter> trip(String transaction) {
        Optional<CommitCutter> tripped =
                Optional.ofNullable(armed).filter(cutter -> cutter.isFor().test(transaction));
        if (tripped.isPresent()) {
            armed = null;
        }
        return tripped;
    }

    private ServiceProcess start(DatabaseProxy proxy) {
        Map<String, String> environment = ServiceProcess.on(
                new DatabaseLogins(proxy.inFrontOf(logins.migrator()), proxy.inFrontOf(logins.runtime())));
        environment.put("SPRING_KAFKA_BOOTSTRAP_SERVERS", kafka.address());
        return new ServiceProcess(folder, environment).start();
    }
}
