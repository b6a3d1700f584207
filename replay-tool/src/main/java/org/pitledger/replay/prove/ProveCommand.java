package org.pitledger.replay.prove;

import org.pitledger.proofs.ProofException;
import org.pitledger.proofs.VerifierKey;
import org.pitledger.replay.keys.KeyFile;
import org.pitledger.replay.keys.SmallFile;
import org.pitledger.replay.rounds.EventFile;
import org.pitledger.replay.show.CorrectionsText;
import org.pitledger.replay.terminal.ExitStatus;
import org.pitledger.replay.terminal.Failure;
import org.pitledger.replay.terminal.ReplayCommand;
import org.pitledger.replay.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks a round's evidence file and replays it, with no network. */
@Command(
        name = "prove",
        header = "Check a round's evidence file against the log's key, and replay it.",
        customSynopsis = "replay prove EVIDENCE --key VKEY_FILE",
        description = {
            "",
            "Checks the checkpoint's signature, each entry's proof, and that the round is whole. It needs no network.",
            ""
        },
        sortOptions = false,
        footer = {
            "",
            "Example:",
            "  replay prove T07-000123.evidence.json --key log.vkey",
            "",
            "Exit status: 0 if the round is proven and correct or void, 1 if it is proven with another verdict, 2 on bad input, 3 if a proof fails."
        })
public final class ProveCommand implements ReplayCommand {
    @Parameters(paramLabel = "EVIDENCE", description = "What /api/v1/rounds/ID/evidence gave; - is standard input.")
    String evidence = "";

    @Option(
            names = "--key",
            paramLabel = "VKEY_FILE",
            required = true,
            description = "Your own copy of the ledger's log.vkey, not one that came with the evidence.")
    String keyFile = "";

    @Override
    public ExitStatus run(Terminal terminal) {
        EventFile file = SmallFile.named(evidence, terminal);
        VerifierKey key = KeyFile.read(keyFile, terminal);
        ProvenRound proven;
        try {
            proven = ProvenRound.of(EvidenceFile.read(file), key);
        } catch (ProofException e) {
            throw Failure.ofProof(file.name() + ": NOT PROVEN: " + e.getMessage());
        }

        terminal.print(ProofText.of(proven, key) + "\n" + CorrectionsText.around(proven.history()));
        return ExitStatus.of(proven.history().replay().verdict());
    }
}
