package org.pitledger.rules.odds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class DistributionTest {
    @Test
    void oneWinOfSevenInFourDealsFavoursThePlayerAndANetThatNeverComesIsLeftOut() {
        var net = new Distribution(Map.of(-1.0, 3L, 7.0, 1L, 100.0, 0L));

        assertThat(net.chances()).containsExactly(new Distribution.Chance(-1, 0.75), new Distribution.Chance(7, 0.25));
        assertThat(net.houseEdge()).isEqualTo(-1);
        assertThat(net.variance()).isEqualTo(12);
        assertThat(net.hitRate()).isEqualTo(0.25);
    }
}
