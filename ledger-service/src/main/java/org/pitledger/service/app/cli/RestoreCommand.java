package org.pitledger.service.app.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.log.backup.BackupRestore;
import org.pitledger.service.log.tree.LogIntegrity;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.EmbeddedPostgres;
import org.pitledger.service.platform.storage.StartFailure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "restore", description = "Put a backup into an empty data folder, or into its own ledger's.")
@SuppressWarnings("NullAway.Init")
final class RestoreCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "A file from bin/ledger backup.")
    Path file;

    @Option(names = "--data", paramLabel = "DIR", description = DataFolderChoice.HELP)
    @Nullable
    Path data;

    @Option(names = "--replace", description = "Move the folder's present database aside.")
    boolean replace;

    @Option(names = "--trial", description = "Make a copy that is only for checking: it will never record or sign.")
    boolean trial;

    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "The newest checkpoint that anyone kept, to tell whether the backup lacks entries.")
    @Nullable
    Path checkpoint;

    @Spec
    CommandSpec command;

    @Override
    public void run() {
        requireFile(file);
        requireFile(checkpoint);
        Path folder = DataFolderChoice.orDefault(data);
        if (EmbeddedPostgres.isIn(folder) && !replace) {
            throw new StartFailure(
                    "%s has a database; name an empty folder with --data, or add --replace to move that one aside."
                            .formatted(folder));
        }
        DataFolder target = trial ? DataFolder.at(folder).asTrial() : DataFolder.at(folder);
        report(BackupRestore.into(target, file, checkpoint), folder);
        if (target.isTrial()) {
            command.commandLine().getOut().println(LogIntegrity.TRIAL);
        }
    }

    private void report(BackupRestore.Outcome outcome, Path folder) {
        PrintWriter out = command.commandLine().getOut();
        out.printf(
                Locale.US,
                "%s holds the %,d entries of the backup made at %s.%n",
                folder,
                outcome.backup().entries(),
                outcome.backup().madeAt().truncatedTo(ChronoUnit.SECONDS));
        outcome.setAside().ifPresent(place -> out.printf("Its earlier database is now in %s.%n", place));
        if (outcome.lacking() > 0) {
            out.printf(
                    Locale.US,
                    "The ledger had signed %,d more, so it will record nothing until you restore a newer backup"
                            + " or run bin/ledger accept-restore. See docs/backup.md.%n",
                    outcome.lacking());
        } else {
            out.println("Start it with bin/ledger serve, then run bin/replay audit --since an earlier checkpoint.");
        }
    }

    private static void requireFile(@Nullable Path path) {
        if (path != null && !(Files.isRegularFile(path) && Files.isReadable(path))) {
            throw new StartFailure("%s is no file that you can read; check its name.".formatted(path));
        }
    }
}
