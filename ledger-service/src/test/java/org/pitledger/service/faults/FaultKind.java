package org.pitledger.service.faults;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** The kinds of fault. Those that cost a start of Java or PostgreSQL have the smaller shares. */
enum FaultKind {
    CUT_BEFORE_COMMIT(19),
    CUT_AND_COMMIT_LATE(19),
    CUT_AFTER_COMMIT(19),
    CUT_A_PROJECTION(17),
    CUT_EVERY_CONNECTION(13),
    STALL_KAFKA(4),
    STALL_A_SERVICE(3),
    KILL_POSTGRES(4),
    KILL_A_SERVICE(1),
    KILL_IN_MID_REBUILD(1);

    private final int percent;

    FaultKind(int percent) {
        this.percent = percent;
    }

    /** So many faults in a random order: each kind once, and the rest drawn by share. */
    static List<FaultKind> plan(int count, Random random) {
        List<FaultKind> deck = Stream.of(values())
                .flatMap(kind -> Collections.nCopies(kind.percent, kind).stream())
                .toList();
        List<FaultKind> plan = new ArrayList<>(List.of(values()));
        while (plan.size() < count) {
            plan.add(deck.get(random.nextInt(deck.size())));
        }
        Collections.shuffle(plan, random);
        return plan;
    }
}
