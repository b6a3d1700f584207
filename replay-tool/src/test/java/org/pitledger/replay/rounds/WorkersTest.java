package org.pitledger.replay.rounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
    private static final int PIECES = 5_000;

    private final List<Integer> taken = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 9})
    void resultsPassThroughTwoQueuesInOrder(int threads) {
        run(threads, piece -> piece, piece -> piece);

        assertThat(taken).isEqualTo(upTo(PIECES));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 9})
    void allBeforeTheFirstFaultInTheWorkIsTakenAndNothingAfterIt(int threads) {
        assertThatThrownBy(() -> run(threads, WorkersTest::failFrom3000, piece -> piece))
                .hasMessage("piece 3000");
        assertThat(taken).isEqualTo(upTo(3_000));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 9})
    void aFaultInATakerReachesTheThreadThatGaveTheWork(int threads) {
        assertThatThrownBy(() -> run(threads, piece -> piece, WorkersTest::failFrom3000))
                .hasMessage("piece 3000");
        assertThat(taken).isEqualTo(upTo(3_000));
    }

    private void run(int threads, IntUnaryOperator work, IntUnaryOperator taking) {
        try (var workers = new Workers(threads)) {
            OrderedResults<Integer> second = workers.followingOn(piece -> taken.add(taking.applyAsInt(piece)));
            OrderedResults<Integer> first = workers.inOrder(piece -> second.submit(() -> piece));
            try {
                upTo(PIECES).forEach(piece -> first.submit(() -> work.applyAsInt(piece)));
                first.finish();
            } finally {
                second.finish();
            }
        }
    }

    private static int failFrom3000(int piece) {
        if (piece >= 3_000) {
            throw new IllegalStateException("piece " + piece);
        }
        return piece;
    }

    private static List<Integer> upTo(int end) {
        return IntStream.range(0, end).boxed().toList();
    }
}
