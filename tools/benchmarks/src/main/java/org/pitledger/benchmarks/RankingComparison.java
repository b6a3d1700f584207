package org.pitledger.benchmarks;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.pitledger.rules.hands.Cards;
import org.pitledger.rules.hands.Ranking;
import org.pitledger.schemas.events.Card;

/** The evaluator beside one from npm. Each gets the same hands, ready-made in its own codes. */
record RankingComparison(Programs programs, Scoreboard scores) {
    private static final String BASELINE = "@pokertools/evaluator@1.0.9";

    void run() throws Exception {
        scores.heading("Ranking seven-card hands on one thread, beside " + BASELINE);
        List<List<Card>> hands = RankingBenchmark.deal();
        programs.output(programs.command("npm", "install", "--silent", "--ignore-scripts", "--prefix=.", BASELINE), 0);
        String[] answer =
                programs.output(programs.node("rank-hands.js", saved(hands)), 0).split(" ", -1);
        requireSameRanks(hands, Long.parseLong(answer[1]));
        var options = new OptionsBuilder()
                .include(RankingBenchmark.class.getName())
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true);
        double ours = new Runner(options.build()).runSingle().getPrimaryResult().getScore();
        scores.compare("hands a second", ours, Double.parseDouble(answer[0]), 4);
    }

    /** Both number a card as four times its rank plus its suit. They order the suits otherwise, which changes no rank. */
    private Path saved(List<List<Card>> hands) throws Exception {
        var codes = new ByteArrayOutputStream();
        hands.forEach(hand -> hand.forEach(card -> codes.write(card.code())));
        return Files.write(programs.scratch().resolve("hands.bin"), codes.toByteArray());
    }

    private static void requireSameRanks(List<List<Card>> hands, long theirs) {
        long ours = hands.stream()
                .mapToInt(hand -> Ranking.POKER.strength(Cards.of(hand)))
                .distinct()
                .count();
        if (ours != theirs) {
            throw new IllegalStateException("We find " + ours + " ranks among the hands, and the baseline " + theirs);
        }
    }
}
