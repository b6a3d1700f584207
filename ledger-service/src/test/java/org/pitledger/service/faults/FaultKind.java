package org.pitledger.service.faults;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** The kinds of fault, each with its count in a thousand. Those that take seconds have the smaller shares. */
enum FaultKind {
    CUT_BEFORE_COMMIT(195),
    CUT_AND_COMMIT_LATE(180),
    CUT_AFTER_COMMIT(195),
    CUT_A_PROJECTION(120),
    CUT_EVERY_CONNECTION(130),
    STALL_KAFKA(12),
    STALL_A_SERVICE(12),
    STALL_CLIENTS(26),
    KILL_POSTGRES(25),
    KILL_A_SERVICE(100),
    KILL_IN_MID_REBUILD(5);

    private final int perThousand;

    FaultKind(int perThousand) {
        this.perThousand = perThousand;
    }

    boolean killsANode() {
        return this == KILL_A_SERVICE || this == KILL_IN_MID_REBUILD;
    }

    /** The others may strike while a node that was killed is still starting, which saves most of a long run's time. */
    boolean needsEveryNodeUp() {
        return killsANode() || this == KILL_POSTGRES || this == STALL_A_SERVICE || this == STALL_CLIENTS;
    }

    /** So many faults in a random order: each kind once, and the rest dealt by share, so that no seed has too few kills. */
    static List<FaultKind> plan(int count, Random random) {
        List<FaultKind> plan = new ArrayList<>(List.of(values()));
        while (plan.size() < count) {
            List<FaultKind> deck = new ArrayList<>();
            Stream.of(values()).forEach(kind -> deck.addAll(Collections.nCopies(kind.perThousand - 1, kind)));
            Collections.shuffle(deck, random);
            plan.addAll(deck.subList(0, Math.min(deck.size(), count - plan.size())));
        }
        Collections.shuffle(plan, random);
        return plan;
    }
}
