package org.pitledger.rules.odds;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pitledger.rules.Game;
import org.pitledger.rules.Wager;

/** The exact odds of a game's main wagers together, for an Ante of 1, under one paytable and one style of play. */
public final class MainOdds implements WagerOdds {
    private final Game game;
    private final @Nullable String paytable;
    private final PlayingStyle style;
    private final Map<PlayingStyle, EndingCounts> tallies;
    private final EndingCounts tally;
    private final Distribution net;

    MainOdds(Game game, @Nullable String paytable, PlayingStyle style, Map<PlayingStyle, EndingCounts> tallies) {
        this.game = game;
        this.paytable = paytable;
        this.style = style;
        this.tallies = Map.copyOf(tallies);
        this.tally = Optional.ofNullable(tallies.get(style))
                .orElseThrow(() -> new IllegalArgumentException(game.name() + " has no count for " + style.words()));
        Map<Double, Long> waysByNet = new HashMap<>();
        tally.ways().forEach((ending, ways) -> waysByNet.merge(ending.net(), ways, Math::addExact));
        this.net = new Distribution(waysByNet);
    }

    public PlayingStyle style() {
        return style;
    }

    /** The styles that this game was counted under, best play first. */
    public List<PlayingStyle> styles() {
        return tallies.keySet().stream().sorted().toList();
    }

    /**
     * The same game and paytable, played another way.
     *
     * @throws IllegalArgumentException if that is none of its {@link #styles()}
     */
    public MainOdds under(PlayingStyle other) {
        return new MainOdds(game, paytable, other, tallies);
    }

    public double foldRate() {
        return average(ending -> ending.isFold() ? 1 : 0);
    }

    /** Each main wager's part, in the order of play. Their house edges add up to the game's. */
    public List<Share> shares() {
        return IntStream.range(0, game.mainWagers().size())
                .mapToObj(wager -> new Share(
                        game.mainWagers().get(wager),
                        average(ending -> ending.stakes().get(wager)),
                        -average(ending -> ending.nets().get(wager))))
                .toList();
    }

    private double average(ToDoubleFunction<Ending> value) {
        return tally.ways().entrySet().stream()
                        .mapToDouble(ways -> value.applyAsDouble(ways.getKey()) * ways.getValue())
                        .sum()
                / tally.deals();
    }

    /** How many equally likely deals were counted. */
    public long deals() {
        return tally.deals();
    }

    @Override
    public Game game() {
        return game;
    }

    @Override
    public String wagerId() {
        return MAIN;
    }

    @Override
    public String name() {
        return "Main game";
    }

    @Override
    public @Nullable String paytable() {
        return paytable;
    }

    @Override
    public Distribution net() {
        return net;
    }

    @Override
    public Optional<BigDecimal> printedPercent() {
        return Approvals.printedPercent(this);
    }

    @Override
    public Optional<String> note() {
        return Approvals.note(under(PlayingStyle.BEST));
    }

    /** What is staked on one main wager and what the house keeps of it, both on average for an Ante of 1. */
    public record Share(Wager wager, double averageStake, double houseEdge) {}
}
