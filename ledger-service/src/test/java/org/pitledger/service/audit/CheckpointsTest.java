package org.pitledger.service.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitledger.proofs.Checkpoint;
import org.pitledger.proofs.Frontier;
import org.pitledger.proofs.Hash;
import org.pitledger.proofs.VerifierKey;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.TestLedger;
import tools.jackson.databind.JsonNode;

class CheckpointsTest {
    private final TestLedger ledger = TestLedger.shared();

    @Test
    void theCheckpointSignsEveryAcknowledgedEntryWithTheKeyInTheDataFolder() throws IOException {
        ledger.owner().send(Hands.round(Hands.newId("signed")).events()).ok();

        Checkpoint checkpoint = served();

        var tree = Frontier.empty();
        ledger.asSuperuser().sql("SELECT entry FROM log_entry ORDER BY index").query(row -> {
            tree.append(Hash.leaf(row.getBytes(1)));
        });
        assertThat(checkpoint).isEqualTo(new Checkpoint(key().name(), tree.size(), tree.root()));
        assertThat(Files.getPosixFilePermissions(ledger.folder().resolve("log.key")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void aCheckpointIsKeptOutsideTheDatabaseWithoutAnyoneAsking() throws IOException {
        ledger.record(Hands.round(Hands.newId("kept")).events());

        String kept = Files.readString(ledger.folder().resolve("log.checkpoint"));

        assertThat(Checkpoint.open(kept, key()).size()).isEqualTo(ledger.size());
        try (var days = Files.list(ledger.folder().resolve("checkpoints"))) {
            assertThat(Checkpoint.open(Files.readString(days.findAny().orElseThrow()), key())
                            .origin())
                    .isEqualTo(key().name());
        }
    }

    @Test
    void eachCheckpointIsProvenToContinueEveryEarlierOne() throws IOException {
        List<Checkpoint> line = new ArrayList<>();
        for (int round = 0; round < 6; round++) {
            ledger.owner().send(Hands.round(Hands.newId("grown")).events()).ok();
            line.add(served());
        }
        Checkpoint last = line.get(5);

        for (Checkpoint earlier : line) {
            JsonNode answer = ledger.owner()
                    .get("/log/consistency?from=%d&to=%d".formatted(earlier.size(), last.size()))
                    .ok();
            last.verifyGrewFrom(
                    earlier,
                    answer.get("proof")
                            .valueStream()
                            .map(hash -> Hash.fromBase64(hash.asString()))
                            .toList());
        }
        ledger.owner().get("/log/consistency?from=1&to=" + (last.size() + 1)).problem(400, "invalid-parameter");
    }

    private Checkpoint served() throws IOException {
        return Checkpoint.open(ledger.owner().get("/log/checkpoint").text(), key());
    }

    private VerifierKey key() throws IOException {
        return VerifierKey.parse(Files.readString(ledger.folder().resolve("log.vkey")));
    }
}
