package org.pitledger.replay.math;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pitledger.replay.terminal.ExitStatus;
import org.pitledger.replay.terminal.Failure;
import org.pitledger.replay.terminal.ReplayCommand;
import org.pitledger.replay.terminal.Terminal;
import org.pitledger.rules.Game;
import org.pitledger.rules.odds.ExactOdds;
import org.pitledger.rules.odds.WagerOdds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Shows exact odds. */
@Command(
        name = "math",
        header = "Show each wager's exact house edge beside the printed one.",
        customSynopsis = "replay math [--game G] [--wager W] [--pays N,N,...] [OPTIONS]",
        description = {
            "",
            "Every deal is counted, through the rules that settle rounds. For one wager it",
            "also shows where the edge comes from, line by line.",
            ""
        },
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  replay math",
            "  replay math --game open-stud --wager main",
            "  replay math --wager hole-card-bonus --pays 40,30,6,4,1",
            "  replay math --recompute"
        })
public final class MathCommand implements ReplayCommand {
    @Option(names = "--game", paramLabel = "G", description = "Only this game, as in open-stud.")
    @Nullable
    String game;

    @Option(names = "--wager", paramLabel = "W", description = "Only this side wager, or main for a main game.")
    @Nullable
    String wager;

    @Option(names = "--paytable", paramLabel = "P", description = "Only this paytable, as in B.")
    @Nullable
    String paytable;

    @Option(
            names = "--pays",
            paramLabel = "N,N,...",
            description = "Try these odds on the side wager, best line first: 6 is 6 to 1, and 3:2 is 3 to 2.")
    @Nullable
    String pays;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (the default), or json with one wager a line.")
    Format format = Format.TEXT;

    @Option(
            names = "--recompute",
            description = "Count every deal again, which takes minutes, and compare with this release's counts.")
    boolean recompute;

    @Option(names = "--save", paramLabel = "FILE", description = "With --recompute, write the counts to this file.")
    @Nullable
    Path saveTo;

    @Override
    public ExitStatus run(Terminal terminal) {
        OddsSelection selection = OddsSelection.of(game, wager, paytable);
        ProposedOdds tried = pays == null ? null : ProposedOdds.read(pays, selection);
        if (saveTo != null && !recompute) {
            throw Failure.of("--save writes the counts that --recompute makes; give both.");
        }
        ExactOdds exact = recompute ? recompute(selection.games(), terminal) : ExactOdds.shipped();
        List<WagerOdds> chosen = selection.among(exact);
        List<WagerOdds> shown = tried == null ? chosen : List.of(tried.on(chosen));
        terminal.print(format == Format.JSON ? OddsJson.of(shown) : OddsText.of(shown, wager != null));
        if (!recompute) {
            return ExitStatus.FINE;
        }
        boolean same = exact.isAsShipped();
        terminal.printMessage("The new counts " + (same ? "are the same as" : "differ from") + " this release's.");
        return same || saveTo != null ? ExitStatus.FINE : ExitStatus.PROOF_FAILS;
    }

    private ExactOdds recompute(List<Game> games, Terminal terminal) {
        // A file that cannot be written is found out now, and not after the work.
        save("", StandardOpenOption.APPEND);
        ExactOdds exact = ExactOdds.recompute(
                games, next -> terminal.printMessage("Counting every deal of " + next.name() + "..."));
        save(exact.counts(), StandardOpenOption.TRUNCATE_EXISTING);
        return exact;
    }

    private void save(String counts, StandardOpenOption how) {
        if (saveTo == null) {
            return;
        }
        try {
            Files.writeString(saveTo, counts, StandardOpenOption.CREATE, how);
        } catch (IOException e) {
            throw Failure.of(
                    saveTo + ": this cannot be written; check that its folder exists and that you may write there");
        }
    }

    enum Format {
        TEXT,
        JSON;

        /** As it is typed, which is how picocli lists it. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
