package org.pitledger.replay.audit;

import java.util.Optional;
import org.pitledger.replay.ledger.Answer;
import org.pitledger.replay.ledger.LedgerClient;
import org.pitledger.schemas.json.Json;
import tools.jackson.core.JacksonException;

/** Reads a ledger's JSON answers. */
final class ServedJson {
    private ServedJson() {}

    static <T> T read(LedgerClient ledger, String route, Class<T> type) {
        Answer answer = ledger.get(route);
        try {
            return Optional.ofNullable(Json.MAPPER.readValue(answer.body(), type))
                    .orElseThrow(() -> ledger.notALedger(route, answer));
        } catch (JacksonException e) {
            throw ledger.notALedger(route, answer);
        }
    }
}
