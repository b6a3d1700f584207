package org.pitledger.service.app.cli;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.Ledger;
import org.pitledger.service.access.OwnerToken;
import org.pitledger.service.log.tree.LogIntegrity;
import org.pitledger.service.platform.storage.DataFolder;
import org.slf4j.LoggerFactory;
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
            "  PITLEDGER_POSTGRES_BIN",
            "      The folder of the system's PostgreSQL programs, to run those under DIR.",
            "  SPRING_FLYWAY_USER, _PASSWORD",
            "      The role that owns and migrates the tables there.",
            "  SPRING_KAFKA_BOOTSTRAP_SERVERS",
            "      Turns Kafka on. See docs/kafka.md.",
            "  SERVER_SSL_CERTIFICATE, _CERTIFICATE_PRIVATE_KEY",
            "      PEM files that turn HTTPS on. See docs/operations.md.",
            "  PITLEDGER_OIDC_ISSUER, _CLIENT_ID, _CLIENT_SECRET",
            "      Turn sign-in through OpenID Connect on. See docs/access.md."
        })
final class ServeCommand implements Runnable {
    static final String SYSEXITS = "--sysexits";

    @Option(names = "--data", paramLabel = "DIR", description = DataFolderChoice.HELP)
    @Nullable
    Path data;

    @Option(names = "--json-logs", description = "Log one JSON object a line, in Elastic's common schema.")
    boolean jsonLogs;

    @Option(
            names = "--trial",
            description = "Serve a restored copy to check it: record nothing, sign nothing, and leave Kafka alone.")
    boolean trial;

    @Option(
            names = SYSEXITS,
            description =
                    "Exit with 78 instead of 2 where the settings or keys are at fault, so that a restart cannot help.")
    boolean sysexits;

    @Mixin
    ServiceOptions options = new ServiceOptions();

    @Override
    public void run() {
        Map<String, Object> settings = options.settings();
        DataFolder folder = trial ? DataFolderChoice.existing(data, false).asTrial() : DataFolderChoice.real(data);
        if (jsonLogs) {
            settings.put("logging.structured.format.console", "ecs");
            settings.put("logging.level.org.pitledger", "INFO");
        }
        ForegroundRun.run(() -> Ledger.start(folder, settings), ledger -> announce(ledger, folder));
    }

    private void announce(Ledger ledger, DataFolder folder) {
        if (folder.isTrial()) {
            LoggerFactory.getLogger(ServeCommand.class).warn(LogIntegrity.TRIAL);
        }
        Path token = folder.resolve(OwnerToken.FILE);
        if (jsonLogs) {
            LoggerFactory.getLogger(ServeCommand.class)
                    .info("Pit Ledger is ready at {}. The owner's token is in {}", ledger.address(), token);
        } else {
            System.out.printf(
                    "Pit Ledger is ready at %s%nThe owner's token is in %s%n"
                            + "Sign in as owner, with that token as the password, and add people under Admin.%n"
                            + "Ctrl-C stops it.%n",
                    ledger.address(), token);
        }
    }
}
