package org.pitledger.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import org.springframework.util.FileSystemUtils;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command. */
@Command(
        name = "tools/benchmarks/run",
        description = "Measures Pit Ledger beside its baselines. It needs Node.js, npm and an idle machine.",
        footer = "Exit status: 0 if every target is met, 1 if not.")
public final class Benchmarks implements Callable<Integer> {

    @Parameters(paramLabel = "PART", description = "Any of ranking, verify, memory, ledger, streams; by default all.")
    List<Part> parts = List.of(Part.values());

    @Option(
            names = "--events",
            split = ",",
            paramLabel = "N",
            description = "The sizes at which the ledger is measured (default: 1000000,10000000).")
    List<Long> sizes = List.of(1_000_000L, 10_000_000L);

    @Option(names = "--help", usageHelp = true, description = "Show this.")
    boolean help;

    public static void main(String[] arguments) {
        System.setProperty("http.maxConnections", "16");
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        Path checkout = Path.of(System.getProperty("pitledger.checkout", "."));
        // Under the checkout, since a temporary folder may be held in memory, where a commit costs nothing.
        Path scratch = Files.createTempDirectory(checkout.resolve("tools/benchmarks/target"), "scratch");
        var programs = new Programs(checkout, scratch);
        var scores = new Scoreboard(System.out);
        try {
            for (Part part : EnumSet.copyOf(parts)) {
                switch (part) {
                    case RANKING -> new RankingComparison(programs, scores).run();
                    case VERIFY -> new VerifyBenchmark(programs, scores).run();
                    case MEMORY -> new VerifyBenchmark(programs, scores).runAMillionRounds();
                    case LEDGER -> GrowthBenchmark.run(programs, scores, sizes);
                    case STREAMS -> LongStreamBenchmark.run(programs, scores);
                }
            }
        } finally {
            FileSystemUtils.deleteRecursively(scratch);
        }
        return scores.allMet() ? 0 : 1;
    }

    enum Part {
        RANKING,
        VERIFY,
        MEMORY,
        LEDGER,
        STREAMS
    }
}
