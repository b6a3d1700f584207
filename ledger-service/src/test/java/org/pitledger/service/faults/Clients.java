package org.pitledger.service.faults;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.pitledger.schemas.events.Event;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.ServiceProcess;

/** The clients that use the ledger during faults, each on its own thread, and the answers that they got. */
final class Clients implements AutoCloseable {
    private static final int HTTP_SENDERS = 2;
    private static final int MAX_PAUSE_MILLIS = 400;
    private static final int LONG_STREAMS_MAX_PAUSE_MILLIS = 4_000;
    private static final Duration CHECKPOINT_INTERVAL = Duration.ofSeconds(1);
    private static final Duration TIMEOUT = Duration.ofMinutes(15);

    private final Cluster cluster;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<CompletableFuture<Void>> running = new ArrayList<>();
    private final Queue<List<Event>> overHttp = new ConcurrentLinkedQueue<>();
    private final Queue<Event> throughKafka = new ConcurrentLinkedQueue<>();
    private final Set<String> checkpoints = ConcurrentHashMap.newKeySet();
    private final Retrier owner;
    private volatile boolean closing;

    Clients(Cluster cluster, long seed, Random random) {
        this.cluster = cluster;
        this.owner = new Retrier(
                cluster.nodes().stream().map(ServiceProcess::owner).toList(), new Random(random.nextLong()), threads);
        for (int share = 0; share < HTTP_SENDERS; share++) {
            Random own = new Random(random.nextLong());
            var table = new HttpTable("sim-lane" + share, table(own), own, overHttp::add);
            deal(new SenderShare(seed, share, HTTP_SENDERS + 1)::next, own, MAX_PAUSE_MILLIS, table::send);
        }
        Random own = new Random(random.nextLong());
        deal(
                new SenderShare(seed, HTTP_SENDERS, HTTP_SENDERS + 1)::next,
                own,
                MAX_PAUSE_MILLIS,
                events -> produce(events, own));
        Random another = new Random(random.nextLong());
        var goneWrong = new HttpTable("sim-long", table(another), another, overHttp::add);
        deal(new LongStreams()::next, another, LONG_STREAMS_MAX_PAUSE_MILLIS, goneWrong::send);
        running.add(CompletableFuture.runAsync(this::collectCheckpoints, threads));
    }

    /** The requests that were answered with 200. No two share an event. */
    List<List<Event>> acknowledgedRequests() {
        return List.copyOf(overHttp);
    }

    /** Each stream's events are in order. */
    List<Event> acknowledged() {
        return Stream.concat(overHttp.stream().flatMap(List::stream), throughKafka.stream())
                .toList();
    }

    Set<String> checkpoints() {
        return Set.copyOf(checkpoints);
    }

    void askForARebuild() {
        owner.untilAnswered(node -> node.post("/projections/rebuild")).ok();
    }

    void requireServiceAmid(StalledCrowd crowd) {
        await(
                "service amid stalled clients",
                CompletableFuture.runAsync(() -> crowd.requireService(overHttp.element()), threads));
    }

    /** Returns once each sender could have finished its request in flight, and another. */
    void awaitService() {
        int wanted = overHttp.size() + 2 * HTTP_SENDERS;
        await("service to resume", () -> overHttp.size() >= wanted);
    }

    /** Lets the rounds in play end, and sends no more. */
    void finish() {
        closing = true;
        await("the last rounds", CompletableFuture.allOf(running.toArray(CompletableFuture[]::new)));
    }

    <T> T await(String what, CompletableFuture<T> result) {
        await(what, result::isDone);
        return result.join();
    }

    /** Fails at once if any client has failed. */
    void await(String what, Callable<Boolean> condition) {
        Awaitility.await(what)
                .atMost(TIMEOUT)
                .pollInterval(Duration.ofMillis(50))
                .until(() -> {
                    running.stream().filter(CompletableFuture::isDone).forEach(CompletableFuture::join);
                    return condition.call();
                });
    }

    @Override
    public void close() {
        closing = true;
        threads.shutdownNow();
    }

    private Retrier table(Random own) {
        String token = owner.untilAnswered(node -> node.post("/tokens", "{\"name\":\"sim-pit\",\"role\":\"table\"}"))
                .ok()
                .path("token")
                .asString();
        List<Api> nodes = cluster.nodes().stream().map(node -> node.as(token)).toList();
        return new Retrier(nodes, new Random(own.nextLong()), threads);
    }

    private void deal(RequestSource share, Random own, int maxPauseMillis, Consumer<List<Event>> send) {
        Runnable dealing = () -> {
            for (List<Event> next = share.next(own, closing); !next.isEmpty(); next = share.next(own, closing)) {
                send.accept(next);
                LockSupport.parkNanos(
                        Duration.ofMillis(own.nextInt(maxPauseMillis)).toNanos());
            }
        };
        running.add(CompletableFuture.runAsync(dealing, threads));
    }

    private void produce(List<Event> events, Random own) {
        cluster.kafka().send(events);
        if (own.nextInt(5) == 0) {
            cluster.kafka().send(events);
        }
        cluster.kafka().flush();
        throughKafka.addAll(events);
    }

    private void collectCheckpoints() {
        while (!closing) {
            checkpoints.add(
                    owner.untilAnswered(node -> node.get("/log/checkpoint")).text());
            LockSupport.parkNanos(CHECKPOINT_INTERVAL.toNanos());
        }
    }

    private interface RequestSource {
        List<Event> next(Random random, boolean closing);
    }
}
