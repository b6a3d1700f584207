package org.pitledger.service.app.cli;

import java.nio.file.Path;
import java.time.Clock;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.log.backup.Backup;
import org.pitledger.service.log.backup.BackupManifest;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.EmbeddedPostgres;
import org.pitledger.service.platform.storage.StartFailure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "backup", description = "Write an embedded ledger, keys included, to one file. It may be running.")
@SuppressWarnings("NullAway.Init")
final class BackupCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "The zip file to make.")
    Path file;

    @Option(names = "--data", paramLabel = "DIR", description = DataFolderChoice.HELP)
    @Nullable
    Path data;

    @Spec
    CommandSpec command;

    @Override
    public void run() {
        Path folder = DataFolderChoice.orDefault(data);
        if (!EmbeddedPostgres.isIn(folder)) {
            throw new StartFailure(
                    "%s holds no embedded database; check --data, or for an outside database see docs/backup.md."
                            .formatted(folder));
        }
        BackupManifest made = Backup.make(DataFolder.at(folder), file, Clock.systemUTC());
        command.commandLine()
                .getOut()
                .printf(
                        Locale.US,
                        "%s holds the log's %,d entries.%nIt also holds the signing key: keep it private, and off this machine.%n",
                        file,
                        made.entries());
    }
}
