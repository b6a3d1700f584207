package org.pitledger.service.faults;

import java.time.Duration;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitledger.service.faults.CommitCutter.Moment;
import org.pitledger.service.faults.CommitCutter.SideEffect;
import org.pitledger.service.log.Batch;
import org.pitledger.service.testing.ServiceProcess;

/** Injects one fault at a time, and then does only what a supervisor of processes would: it starts what is dead. */
final class FaultInjector implements AutoCloseable {
    private static final Predicate<String> APPEND = sql -> sql.contains("INSERT INTO log_entry");
    private static final Predicate<String> PROJECTION = sql -> sql.contains("UPDATE projection SET as_of");
    private static final Pattern GENERATION = Pattern.compile("(?s)search_path.*?\"\\w+_(\\d+)\"");

    private final Cluster cluster;
    private final Clients clients;
    private final Random random;
    private final Duration longestStall;
    private StalledCrowd crowd;

    FaultInjector(Cluster cluster, Clients clients, Random random, Duration longestStall) {
        this.cluster = cluster;
        this.clients = clients;
        this.random = random;
        this.longestStall = longestStall;
    }

    void inject(FaultKind fault) {
        // Drawn alike for every kind, so that a seed's choices never depend on what happened.
        Moment moment = Moment.values()[random.nextInt(Moment.values().length)];
        ServiceProcess node = cluster.nodes().get(random.nextInt(Cluster.NODES));
        boolean atACommit = random.nextBoolean();
        double extent = random.nextDouble();
        Duration stall = Duration.ofMillis(Math.round(longestStall.toMillis() * Math.max(0.25, extent)));
        if (fault.needsEveryNodeUp()) {
            cluster.awaitEveryNode();
        } else {
            cluster.noteWhoIsUp();
        }
        switch (fault) {
            case CUT_BEFORE_COMMIT -> cut(APPEND, Moment.BEFORE, SideEffect.NONE);
            case CUT_AND_COMMIT_LATE -> cut(APPEND, Moment.LATE, SideEffect.NONE);
            case CUT_AFTER_COMMIT -> cut(APPEND, Moment.AFTER, SideEffect.NONE);
            case CUT_A_PROJECTION -> cut(PROJECTION, moment, SideEffect.NONE);
            case CUT_EVERY_CONNECTION -> cut(APPEND, moment, proxy -> cluster.cutEveryConnection());
            case STALL_KAFKA -> cluster.kafka().stall(stall);
            case STALL_A_SERVICE -> node.stall(stall);
            case STALL_CLIENTS -> stallClients(node);
            case KILL_POSTGRES -> killPostgres(atACommit, moment);
            case KILL_A_SERVICE -> killAService(atACommit, moment, node);
            case KILL_IN_MID_REBUILD -> killInMidRebuild(moment, extent);
        }
    }

    @Override
    public void close() {
        if (crowd != null) {
            crowd.close();
        }
    }

    private void stallClients(ServiceProcess node) {
        close();
        crowd = new StalledCrowd(node);
        clients.requireServiceAmid(crowd);
    }

    private DatabaseProxy cut(Predicate<String> transaction, Moment moment, SideEffect meanwhile) {
        var cutter = new CommitCutter(transaction, moment, meanwhile);
        cluster.arm(cutter);
        return clients.await("the commit to cut", cutter.triggered());
    }

    private void killPostgres(boolean atACommit, Moment moment) {
        if (atACommit) {
            cut(APPEND, moment, proxy -> cluster.postgres().kill());
        } else {
            cluster.postgres().kill();
        }
        cluster.postgres().startAgain();
    }

    private void killAService(boolean atACommit, Moment moment, ServiceProcess otherwise) {
        if (atACommit) {
            killWhoeverCommits(APPEND, moment, () -> {});
        } else {
            otherwise.kill();
            cluster.startAgain(otherwise);
        }
    }

    /** Kills the node during one of the batches that the rebuild needs. */
    private void killInMidRebuild(Moment moment, double howFar) {
        clients.await("the last rebuild's end", () -> number("count(*) FROM projection WHERE state = 'building'") == 0);
        long newest = number("max(generation) FROM projection");
        var batchesLeft = new AtomicLong((long) (howFar * number("size FROM log_head") / Batch.MAX_ENTRIES));
        Predicate<String> rebuilding = PROJECTION.and(sql -> {
            Matcher generation = GENERATION.matcher(sql);
            return generation.find()
                    && Long.parseLong(generation.group(1)) > newest
                    && batchesLeft.getAndDecrement() == 0;
        });
        killWhoeverCommits(rebuilding, moment, clients::askForARebuild);
    }

    private void killWhoeverCommits(Predicate<String> transaction, Moment moment, Runnable cause) {
        var cutter = new CommitCutter(
                transaction, moment, proxy -> cluster.nodeBehind(proxy).kill());
        cluster.arm(cutter);
        cause.run();
        cluster.startAgain(cluster.nodeBehind(clients.await("the commit to kill at", cutter.triggered())));
    }

    private long number(String query) {
        return cluster.database().sql("SELECT " + query).query(Long.class).single();
    }
}
