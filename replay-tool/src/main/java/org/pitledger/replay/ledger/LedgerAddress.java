package org.pitledger.replay.ledger;

import java.net.URI;
import java.net.URISyntaxException;
import org.pitledger.replay.terminal.Failure;

/** Where a ledger is, without the API's own part of the path. */
record LedgerAddress(String base) {
    private static final String API = "/api/v1";
    private static final int LAST_PORT = 65_535;

    static LedgerAddress parse(String url) {
        URI uri;
        try {
            uri = new URI(url.strip());
        } catch (URISyntaxException e) {
            throw malformed();
        }
        boolean http = "http".equalsIgnoreCase(uri.getScheme()) || "https".equalsIgnoreCase(uri.getScheme());
        boolean plain = uri.getUserInfo() == null && uri.getQuery() == null && uri.getFragment() == null;
        if (!http || !plain || uri.getHost() == null || uri.getPort() > LAST_PORT) {
            throw malformed();
        }
        return new LedgerAddress(uri.toASCIIString().replaceFirst("(" + API + ")?/*$", ""));
    }

    URI of(String route) {
        return URI.create(base + API + route);
    }

    /** What was given is not repeated, since it may hold a password. */
    private static Failure malformed() {
        return Failure.of("--server is not a ledger's address; write it as in http://127.0.0.1:8080, with the token in "
                + LedgerClient.TOKEN_VARIABLE);
    }
}
