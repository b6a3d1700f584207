package org.pitledger.rules.odds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitledger.rules.hands.Cards;
import org.pitledger.rules.hands.Ranking;

/** The short cuts of the count, against plain enumeration. */
class ShowdownsTest {
    @ParameterizedTest
    @CsvSource({"2, 169", "3, 1755", "4, 16432"})
    void suitClassesHoldEveryHandExactlyOnce(int cards, int known) {
        SuitClasses classes = new SuitClasses(cards);
        int[] members = new int[known];
        Cards.choose(Cards.DECK, cards, hand -> members[classes.indexOf(hand)]++);

        assertThat(Arrays.stream(classes.hands()).mapToInt(SuitClasses::size).toArray())
                .isEqualTo(members);
        assertThat(Arrays.stream(classes.hands())
                        .mapMulti((hand, all) -> SuitClasses.members(hand, all))
                        .sorted()
                        .toArray())
                .isEqualTo(
                        Arrays.stream(Cards.choices(Cards.DECK, cards)).sorted().toArray());
    }

    @Property(tries = 15, seed = "4")
    void theSweepCountsWhatMeetingEveryDealersHandDoes(@ForAll long seed) {
        Random random = new Random(seed);
        long board = Cards.best(Cards.DECK, 4, any -> random.nextInt());
        long[] hands = Cards.choices(Cards.DECK & ~board, 3);
        SortedHands sortedHands = SortedHands.of(hands, index -> Ranking.POKER.strength(hands[index] | board));
        int qualifying = sortedHands.strength(random.nextInt(sortedHands.size()));
        Showdowns showdowns = new Showdowns(
                sortedHands,
                sortedHands,
                sortedHands.lowest(hand -> Ranking.POKER.strength(hand | board) >= qualifying),
                48);

        for (int position = 0; position < sortedHands.size(); position += 2_000) {
            int own = sortedHands.strength(position);
            Map<RivalStanding, Integer> met = new EnumMap<>(RivalStanding.class);
            Cards.choose(
                    Cards.DECK & ~board & ~sortedHands.hand(position),
                    3,
                    rival -> met.merge(standing(rival | board, own, qualifying), 1, Integer::sum));
            for (RivalStanding standing : RivalStanding.values()) {
                assertThat(showdowns.ways(position, standing)).isEqualTo(met.getOrDefault(standing, 0));
            }
            for (RivalStanding standing : met.keySet()) {
                assertThat(standing(showdowns.example(position, standing) | board, own, qualifying))
                        .isEqualTo(standing);
            }
        }
    }

    @Test
    void aHandMeetsRivalsOfStrengthsThatItsOwnSideNeverHas() {
        SortedHands rivals = SortedHands.ofAll(2, Ranking.TWO_CARDS::strength);
        long deuces = Cards.parse("2c 2d");
        SortedHands own = SortedHands.of(new long[] {deuces}, index -> Ranking.TWO_CARDS.strength(deuces));
        int aces = rivals.size() - 1;

        Showdowns showdowns = new Showdowns(own, rivals, aces, Cards.IN_DECK);

        assertThat(Arrays.stream(RivalStanding.values()).map(standing -> showdowns.ways(0, standing)))
                .as("no pair, the other deuces, threes to kings, and aces")
                .containsExactly(1_152, 1, 66, 0, 0, 6);
    }

    private static RivalStanding standing(long rival, int own, int qualifying) {
        int strength = Ranking.POKER.strength(rival);
        return RivalStanding.values()[(strength < qualifying ? 1 : 4) + Integer.compare(strength, own)];
    }
}
