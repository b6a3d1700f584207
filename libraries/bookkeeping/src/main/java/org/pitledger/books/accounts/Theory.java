package org.pitledger.books.accounts;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pitledger.rules.Reading;
import org.pitledger.rules.odds.Distribution;
import org.pitledger.rules.odds.ExactOdds;
import org.pitledger.rules.odds.SideOdds;
import org.pitledger.rules.odds.WagerOdds;

/** What a side wager, or a main game under best play, should win for the house on a stake of 1. */
public final class Theory {

    /** An edge is held as a decimal, so that theoretical wins add up to the same in any order. */
    private static final int EDGE_PLACES = 15;

    private static final Map<WagerKey, Theory> ALL = ExactOdds.shipped().all().stream()
            .collect(Collectors.toUnmodifiableMap(
                    odds -> new WagerKey(odds.game().id(), odds.wagerId(), odds.paytable()), Theory::new));

    private static final Map<String, String> WARNINGS = ExactOdds.shipped().all().stream()
            .filter(WagerOdds::favoursThePlayer)
            .flatMap(odds -> odds.note().map(note -> Map.entry(odds.game().id(), note)).stream())
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue, (first, later) -> first));

    private final WagerOdds odds;
    private final BigDecimal edge;
    private final boolean sharesCards;

    private Theory(WagerOdds odds) {
        this.odds = odds;
        this.edge = BigDecimal.valueOf(odds.net().houseEdge()).setScale(EDGE_PLACES, RoundingMode.HALF_UP);
        this.sharesCards = !(odds instanceof SideOdds side)
                || side.wager().reads().contains(Reading.DEALER)
                || side.wager().reads().contains(Reading.BOARD);
    }

    /** Empty for a main wager taken alone, and where there is a choice of paytables and none is named. */
    public static Optional<Theory> of(WagerKey wager) {
        return Optional.ofNullable(ALL.get(wager));
    }

    /** What must be said beside the hold of a game that favours the player. */
    public static Optional<String> warningFor(String game) {
        return Optional.ofNullable(WARNINGS.get(game));
    }

    public double edge() {
        return odds.net().houseEdge();
    }

    /** The win owed by the rules less the theoretical win, in standard deviations. Needs at least one wager. */
    public double z(WagerSums sums) {
        double luck = new BigDecimal(sums.owedWinCents())
                .subtract(winOn(sums.handleCents()))
                .doubleValue();
        return luck / Math.sqrt(variance() * sums.stakesSquared().doubleValue());
    }

    /** Whether the dealer's cards or the board affect it, so that the seats of a round tend to win together. */
    boolean sharesCards() {
        return sharesCards;
    }

    BigDecimal winOn(BigInteger handleCents) {
        return edge.multiply(new BigDecimal(handleCents));
    }

    double variance() {
        return odds.net().variance();
    }

    double leastWin() {
        List<Distribution.Chance> chances = odds.net().chances();
        return -chances.get(chances.size() - 1).net();
    }

    double mostWin() {
        return -odds.net().chances().get(0).net();
    }

    /** The logarithm of the mean of e^(tilt × (win − edge)). StrictMath gives an auditor's machine the same digits. */
    double cumulant(double tilt) {
        double extreme = tilt < 0 ? leastWin() : mostWin();
        double sum = 0;
        for (Distribution.Chance chance : odds.net().chances()) {
            sum += chance.probability() * StrictMath.exp(tilt * (-chance.net() - extreme));
        }
        return StrictMath.log(sum) + tilt * (extreme - edge());
    }
}
