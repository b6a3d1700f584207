package org.pitledger.service.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.pitledger.service.Ledger;
import org.pitledger.service.log.projections.LedgerStatus;
import org.pitledger.service.platform.storage.StartFailure;
import org.pitledger.service.testing.Api;
import org.pitledger.service.testing.Hands;
import org.pitledger.service.testing.TestLedger;
import org.pitledger.service.testing.TestPostgres;
import org.pitledger.service.testing.ToolRun;

/** A trial of an external database, whose dump holds projections and is newer than the folder's checkpoint. */
class TrialIT {
    @Test
    void itKeepsOffARunningLedgersDatabaseAndPassesAnAuditUpToItsCheckpoint() throws IOException, InterruptedException {
        try (TestLedger real = TestLedger.fresh()) {
            real.record(Hands.round("signed").events());
            byte[] signed = real.owner().get("/log/checkpoint").body();
            Path kept = Files.write(TestPostgres.newFolder().resolve("kept"), signed);
            real.record(Hands.round("later").events());

            assertThatThrownBy(() -> Ledger.start(real.folder().asTrial(), real.settings()))
                    .isInstanceOf(StartFailure.class)
                    .hasMessageStartingWith("A ledger is running on");

            real.close();
            Files.write(real.folder().resolve("log.checkpoint"), signed);
            try (Ledger trial = Ledger.start(real.folder().asTrial(), real.settings())) {
                var owner = new Api(trial.address(), real.ownerToken());
                assertThat(trial.beans().getBean(LedgerStatus.class).awaitCurrent(Duration.ofMinutes(2)))
                        .isTrue();

                ToolRun audit = ToolRun.audit(owner, real.folder().resolve("log.vkey"), kept);
                assertThat(audit.status()).as(audit::toString).isZero();
                assertThat(owner.get("/rounds").ok().findValuesAsString("round"))
                        .containsExactly("signed");
            }
            assertThat(real.folder().resolve("log.checkpoint")).hasBinaryContent(signed);
        }
    }
}
