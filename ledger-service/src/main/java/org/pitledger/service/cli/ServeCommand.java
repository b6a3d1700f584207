package org.pitledger.service.cli;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.Ledger;
import org.pitledger.service.access.OwnerToken;
import org.pitledger.service.storage.DataFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = "Run the ledger, until Ctrl-C.",
        footerHeading = "%nEnvironment:%n",
        footer = {
            "  SPRING_DATASOURCE_URL, _USERNAME, _PASSWORD",
            "      An outside PostgreSQL. Without it, the ledger runs its own under DIR.",
            "  SPRING_FLYWAY_USER, _PASSWORD",
            "      The role that owns and migrates the tables there."
        })
final class ServeCommand implements Runnable {

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where the keys and the database are kept. Default: ~/.local/share/pit-ledger/ledger.")
    @Nullable
    Path data;

    @Mixin
    ServiceOptions options = new ServiceOptions();

    @Override
    public void run() {
        Map<String, Object> settings = options.settings();
        DataFolder folder = Folders.real(data);
        Foreground.run(
                () -> Ledger.start(folder, settings),
                ledger -> System.out.printf(
                        "Pit Ledger is ready at %s%nThe owner's token is in %s%nCtrl-C stops it.%n",
                        ledger.address(), folder.resolve(OwnerToken.FILE)));
    }
}
