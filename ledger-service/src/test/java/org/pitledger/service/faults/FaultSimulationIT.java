package org.pitledger.service.faults;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.pitledger.schemas.events.Event;

/**
 * Each kind of fault once; with {@code -Dfaults=N}, a long run under a new seed or under {@code -Dseed=S}. A seed fixes
 * the floor, the requests and the faults, but not how the processes interleave.
 */
class FaultSimulationIT {
    private static final int KINDS = FaultKind.values().length;
    private static final int FAULTS = Integer.getInteger("faults", KINDS);
    private static final boolean IS_LONG = FAULTS > KINDS;
    private static final long SEED = Long.getLong("seed", IS_LONG ? new Random().nextInt(1_000_000) : 1);
    /** In a long run, stalls outlast the ten seconds after which a node's tasks and partitions move. */
    private static final Duration MAX_STALL = Duration.ofSeconds(IS_LONG ? 14 : 2);

    private final Random random = new Random(SEED);
    private final List<FaultKind> plan = FaultKind.plan(FAULTS, random);
    private final long began = System.nanoTime();
    private String stage = "at the start";

    @Test
    void nothingIsLostOrDoubled() {
        System.out.printf("Fault simulation: -Dfaults=%d -Dseed=%d%n", plan.size(), SEED);
        try (var cluster = new Cluster()) {
            try {
                simulate(cluster);
            } catch (Exception | AssertionError failure) {
                System.out.print(cluster.lastLogLines());
                throw new AssertionError(
                        "Failed %s; run it again with -Dfaults=%d -Dseed=%d. %s"
                                .formatted(stage, plan.size(), SEED, failure.getMessage()),
                        failure);
            }
        }
    }

    private void simulate(Cluster cluster) throws Exception {
        cluster.awaitEveryNode();
        try (var clients = new Clients(cluster, SEED, random)) {
            clients.awaitService();
            try (var injector = new FaultInjector(cluster, clients, random, MAX_STALL)) {
                for (int i = 0; i < plan.size(); i++) {
                    enter("at fault %d of %d, %s".formatted(i + 1, plan.size(), plan.get(i)));
                    injector.inject(plan.get(i));
                    clients.awaitService();
                }
            }
            enter("after the last fault");
            cluster.awaitEveryNode();
            clients.finish();
            new FinalChecks(cluster, clients).hold();
            enter("at the end");
            System.out.printf(
                    "Kept %d events and %d checkpoints through %d kills of a node; the longest stream has %d events. %s%n",
                    clients.acknowledged().size(),
                    clients.checkpoints().size(),
                    plan.stream().filter(FaultKind::killsANode).count(),
                    clients.acknowledged().stream().mapToInt(Event::seq).max().orElseThrow() + 1,
                    plan.stream().collect(groupingBy(fault -> fault, TreeMap::new, counting())));
        }
    }

    private void enter(String next) {
        stage = next;
        Duration elapsed = Duration.ofNanos(System.nanoTime() - began);
        System.out.printf("%3d:%02d %s%n", elapsed.toMinutes(), elapsed.toSecondsPart(), stage);
    }
}
