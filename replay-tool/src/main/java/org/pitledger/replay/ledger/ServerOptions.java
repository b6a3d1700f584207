package org.pitledger.replay.ledger;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.pitledger.replay.terminal.Failure;
import org.pitledger.replay.terminal.Terminal;
import picocli.CommandLine.Option;

/** The options of every command that can talk to a ledger, for a picocli {@code @Mixin}. */
public final class ServerOptions {

    @Option(
            names = "--server",
            paramLabel = "URL",
            description = "A running ledger, as in http://127.0.0.1:8080. Its token is read from "
                    + LedgerClient.TOKEN_VARIABLE + ".")
    @Nullable
    String url;

    @Option(
            names = "--retry-for",
            paramLabel = "SECONDS",
            description = "How long to keep trying a request while the ledger is busy or away (default: 120).")
    int retrySeconds = 120;

    public boolean isGiven() {
        return url != null;
    }

    public LedgerClient ledger(Terminal terminal) {
        if (url == null) {
            throw Failure.of("--server is missing; give the ledger's address, as in --server http://127.0.0.1:8080");
        }
        if (retrySeconds < 0) {
            throw Failure.of("--retry-for takes 0 or more seconds, not " + retrySeconds);
        }
        return new LedgerClient(LedgerAddress.parse(url), Duration.ofSeconds(retrySeconds), terminal);
    }
}
