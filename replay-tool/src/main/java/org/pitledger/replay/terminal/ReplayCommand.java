package org.pitledger.replay.terminal;

/** A subcommand, whose options picocli has filled in. */
public interface ReplayCommand {

    /**
     * Does the command's work.
     *
     * @throws Failure if it cannot
     */
    ExitStatus run(Terminal terminal);
}
