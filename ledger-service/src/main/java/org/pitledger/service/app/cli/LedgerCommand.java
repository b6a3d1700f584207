package org.pitledger.service.app.cli;

import org.pitledger.service.platform.storage.StartFailure;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code bin/ledger}. */
@Command(
        name = "ledger",
        description = "Runs Pit Ledger, the hand-history and audit ledger for casino table games.",
        subcommands = {
            DemoCommand.class,
            ServeCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            AcceptRestoreCommand.class,
            RefusedCommand.class
        },
        footerHeading = "%nExamples:%n",
        footer = {"  bin/ledger demo", "  bin/ledger serve --data /var/lib/pit-ledger --zone America/Los_Angeles"})
public final class LedgerCommand {

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private LedgerCommand() {}

    public static void main(String[] arguments) {
        // Libraries would log to standard output until a service, if one starts, sets logging up.
        LoggingSystem.get(LedgerCommand.class.getClassLoader())
                .setLogLevel(LoggingSystem.ROOT_LOGGER_NAME, LogLevel.OFF);
        System.exit(commandLine().execute(arguments));
    }

    static CommandLine commandLine() {
        return new CommandLine(new LedgerCommand())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((misuse, arguments) -> explain(misuse))
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof StartFailure)) {
                        throw failure;
                    }
                    command.getErr().println(failure.getMessage());
                    return ExitCode.USAGE;
                });
    }

    private static int explain(ParameterException misuse) {
        CommandLine command = misuse.getCommandLine();
        command.getErr().println(misuse.getMessage());
        if (command.getParent() == null) {
            command.usage(command.getErr());
        } else {
            command.getErr().printf("See bin/ledger %s --help.%n", command.getCommandName());
        }
        return ExitCode.USAGE;
    }
}
