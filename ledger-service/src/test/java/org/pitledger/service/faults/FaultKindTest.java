package org.pitledger.service.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FaultKindTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aThousandFaultsHaveEveryKindAndAsManyKillsOfANodeWhateverTheSeed(long seed) {
        assertThat(FaultKind.plan(1_000, new Random(seed)))
                .hasSize(1_000)
                .contains(FaultKind.values())
                .filteredOn(FaultKind::killsANode)
                .hasSize(105);
    }
}
