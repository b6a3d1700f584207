package org.pitledger.service.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.access.AccessKeySetup;
import org.pitledger.service.log.tree.LogKey;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.EmbeddedPostgres;
import org.pitledger.service.platform.storage.StartFailure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "new-secret",
        description = "Make a lost access.key or postgres.password anew. It never replaces a file.",
        footer = "%nA new access.key voids every user and token. For log.key, see bin/ledger accept-restore --help.")
@SuppressWarnings("NullAway.Init")
final class NewSecretCommand implements Runnable {
    @Parameters(paramLabel = "NAME", description = "access.key or postgres.password.")
    String name;

    @Option(names = "--data", paramLabel = "DIR", description = DataFolderChoice.HELP)
    @Nullable
    Path data;

    @Spec
    CommandSpec command;

    @Override
    public void run() {
        String outcome = switch (name) {
            case AccessKeySetup.FILE -> newAccessKey();
            case EmbeddedPostgres.PASSWORD_FILE -> newPassword();
            default ->
                throw new StartFailure(
                        "Name access.key or postgres.password. For log.key, see bin/ledger accept-restore --help.");
        };
        command.commandLine()
                .getOut()
                .printf("%s is new. %s%n", DataFolderChoice.orDefault(data).resolve(name), outcome);
    }

    private String newAccessKey() {
        AccessKeySetup.provideIn(folderWithoutIt(LogKey.SECRET_FILE));
        return "Copy it to the other nodes and start them. Then sign in as owner, and add the users and tokens again.";
    }

    private String newPassword() {
        EmbeddedPostgres.resetPassword(folderWithoutIt("postgres"));
        return "Start the ledger as usual.";
    }

    private DataFolder folderWithoutIt(String signOfALedger) {
        Path path = DataFolderChoice.orDefault(data);
        if (Files.notExists(path.resolve(signOfALedger))) {
            throw new StartFailure(
                    "%s has no %s; name the ledger's data folder with --data.".formatted(path, signOfALedger));
        }
        if (Files.exists(path.resolve(name))) {
            throw new StartFailure(
                    "%s is there already; delete it first if it must change.".formatted(path.resolve(name)));
        }
        return DataFolder.at(path);
    }
}
