package org.pitledger.service.platform.overload;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.pitledger.service.platform.nodes.BackgroundWorker;
import org.pitledger.service.platform.storage.StartFailure;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/**
 * Disconnects clients that are slow to send a request or to read its answer. Tomcat's own time-outs start again with
 * every byte. A client has long while it is in nobody's way, and moments once others need its worker or its permit.
 */
@Component
class StalledClients extends BackgroundWorker implements MeterBinder {
    private static final Duration SAMPLE_INTERVAL = Duration.ofMillis(50);

    /** Of the web server's 200. With both queues of large requests full, small requests still have some. */
    private static final int MAX_BLOCKED_WORKERS = 64;

    private static final Duration GRACE_WITH_ONE_WAITING = Duration.ofSeconds(2);
    private static final int MAX_GRACE_DIVISOR = 10;

    private final Duration timeout;
    private final Map<Thread, ServedClient> byWorker = new ConcurrentHashMap<>();
    private final AtomicLong disconnected = new AtomicLong();

    StalledClients(@Value("${pitledger.http.stall-seconds:30}") int seconds) {
        super("Disconnecting stalled clients");
        if (seconds < 1) {
            throw new StartFailure("PITLEDGER_HTTP_STALL_SECONDS must be 1 or more.");
        }
        this.timeout = Duration.ofSeconds(seconds);
    }

    Duration timeout() {
        return timeout;
    }

    void begin(ServedClient client) {
        byWorker.put(Thread.currentThread(), client);
    }

    /** The client that this thread serves; none over HTTP/2, which is off unless the operator turns it on. */
    Optional<ServedClient> current() {
        return Optional.ofNullable(byWorker.get(Thread.currentThread()));
    }

    void end() {
        byWorker.remove(Thread.currentThread());
    }

    void countDisconnect() {
        disconnected.incrementAndGet();
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        FunctionCounter.builder("pitledger.stalled.clients", disconnected, AtomicLong::doubleValue)
                .description("Clients disconnected for sending or reading too slowly")
                .register(registry);
    }

    @Override
    protected void work() throws InterruptedException {
        pause(SAMPLE_INTERVAL);
        List<ServedClient> clients = List.copyOf(byWorker.values());
        // The nominal interval, so that a pause of this process is charged to no client.
        clients.forEach(client -> client.sample(SAMPLE_INTERVAL));
        clients.stream().filter(client -> client.isStalledFor(timeout)).forEach(this::disconnect);

        List<ServedClient> blocking =
                clients.stream().filter(ServedClient::blocksWorker).toList();
        makeRoom(blocking, blocking.size() - MAX_BLOCKED_WORKERS);
        Map<ConcurrencyLimiter, List<ServedClient>> holders = new HashMap<>();
        for (ServedClient client : clients) {
            client.permits()
                    .forEach(limiter -> holders.computeIfAbsent(limiter, any -> new ArrayList<>())
                            .add(client));
        }
        holders.forEach((limiter, holding) -> makeRoom(holding, limiter.waiting()));
    }

    /** Those who have moved the fewest bytes go first, so that slow clients cannot keep each other from finishing. */
    private void makeRoom(List<ServedClient> holders, int wanted) {
        long lacking =
                wanted - holders.stream().filter(ServedClient::isDisconnected).count();
        if (lacking > 0) {
            Duration grace = GRACE_WITH_ONE_WAITING.dividedBy(Math.min(wanted, MAX_GRACE_DIVISOR));
            holders.stream()
                    .filter(client -> !client.isDisconnected() && client.isSlowFor(grace))
                    .sorted(Comparator.comparingLong(ServedClient::bytes))
                    .limit(lacking)
                    .forEach(this::disconnect);
        }
    }

    private void disconnect(ServedClient client) {
        if (!client.isDisconnected()) {
            countDisconnect();
            client.disconnect();
        }
    }
}
