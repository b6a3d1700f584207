package org.pitledger.replay.importing;

import java.util.ArrayList;
import java.util.List;
import org.pitledger.replay.ledger.ServerOptions;
import org.pitledger.replay.rounds.EventFile;
import org.pitledger.replay.rounds.Workers;
import org.pitledger.replay.terminal.Counts;
import org.pitledger.replay.terminal.ExitStatus;
import org.pitledger.replay.terminal.Failure;
import org.pitledger.replay.terminal.Progress;
import org.pitledger.replay.terminal.ReplayCommand;
import org.pitledger.replay.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Checks files of events, and then sends them to a ledger. */
@Command(
        name = "import",
        header = "Send files of events to a ledger. It is safe to run twice.",
        customSynopsis = "replay import [OPTIONS] FILE... --server URL",
        description = {
            "",
            "Checks all the files first, and sends nothing if any line is wrong. The ledger stores each event once, so an import that stopped can simply be run again.",
            ""
        },
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  export PITLEDGER_TOKEN=$(cat DIR/owner.token)",
            "  replay import hands.jsonl --server http://127.0.0.1:8080",
            "  replay simulate --days 7 | replay import - --server http://127.0.0.1:8080",
            "",
            "Exit status: 0 if every event is in the ledger, 2 if not."
        })
public final class ImportCommand implements ReplayCommand {

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "Events, or an export of a log; - is standard input.")
    List<String> names = new ArrayList<>();

    @Mixin
    ServerOptions server = new ServerOptions();

    @Override
    public ExitStatus run(Terminal terminal) {
        var delivery = new Delivery(server.ledger(terminal));
        List<EventFile> given = EventFile.all(names, terminal);
        try (var spool = new Spool();
                Workers workers = Workers.onAllCores()) {
            List<EventFile> files = given.stream().map(spool::toReadTwice).toList();
            check(files, workers, terminal);
            send(files, delivery, workers, terminal);
        }
        terminal.print(delivery.inWords() + "\n");
        return ExitStatus.FINE;
    }

    private static void check(List<EventFile> files, Workers workers, Terminal terminal) {
        var check = new Check();
        try (Progress progress = terminal.progress("Checking", EventFile.sizeOf(files), Progress.Unit.BYTES)) {
            files.forEach(file -> file.readInto(check, workers, progress));
        } catch (Failure failure) {
            terminal.tell(failure);
            throw Failure.of("Nothing was sent.");
        }
        if (check.ledgersOwn() > 0) {
            terminal.tell("Leaving out " + Counts.of(check.ledgersOwn(), "event")
                    + " that only a ledger itself records, such as settings and corrections.");
        }
    }

    private static void send(List<EventFile> files, Delivery delivery, Workers workers, Terminal terminal) {
        try (Progress progress = terminal.progress("Sending", EventFile.sizeOf(files), Progress.Unit.BYTES)) {
            files.forEach(file -> file.readInto(delivery.from(file), workers, progress));
            delivery.flush();
        } catch (Failure failure) {
            terminal.tell(failure);
            throw Failure.of("The import stopped. " + delivery.inWords() + " It is safe to run again.");
        }
    }
}
