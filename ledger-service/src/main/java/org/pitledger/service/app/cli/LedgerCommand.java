package org.pitledger.service.app.cli;

import java.util.List;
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
            NewSecretCommand.class,
            RefusedCommand.class
        },
        footerHeading = "%nExamples:%n",
        footer = {"  bin/ledger demo", "  bin/ledger serve --data /var/lib/pit-ledger --zone America/Los_Angeles"})
public final class LedgerCommand {
    /** EX_CONFIG of sysexits.h. Without the flag that asks for it, every failed start exits with 2, as in 1.0.0. */
    private static final int CONFIGURATION_ERROR = 78;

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
                .setParameterExceptionHandler((misuse, arguments) -> {
                    explain(misuse);
                    return status(List.of(arguments), false);
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof StartFailure refusal)) {
                        throw failure;
                    }
                    command.getErr().println(refusal.getMessage());
                    return status(parsed.originalArgs(), refusal.isTemporary());
                });
    }

    /** Reads the raw arguments, since those may be what could not be parsed. */
    private static int status(List<String> arguments, boolean temporary) {
        return arguments.contains(ServeCommand.SYSEXITS) && !temporary ? CONFIGURATION_ERROR : ExitCode.USAGE;
    }

    private static void explain(ParameterException misuse) {
        CommandLine command = misuse.getCommandLine();
        command.getErr().println(misuse.getMessage());
        if (command.getParent() == null) {
            command.usage(command.getErr());
        } else {
            command.getErr().printf("See bin/ledger %s --help.%n", command.getCommandName());
        }
    }
}
