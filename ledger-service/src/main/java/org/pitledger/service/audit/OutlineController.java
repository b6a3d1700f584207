package org.pitledger.service.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitledger.schemas.events.AccountingFact.DaySigned;
import org.pitledger.schemas.events.CorrectionFact;
import org.pitledger.schemas.events.LogOutline;
import org.pitledger.schemas.events.LogOutline.SignedDay;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.json.EntryReader;
import org.pitledger.service.log.tree.LogIntegrity;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Lists the corrected streams and signed days, which an audit needs before it reads the log. */
@RestController
class OutlineController {
    private final JdbcClient database;
    private final LogIntegrity integrity;

    OutlineController(JdbcClient database, LogIntegrity integrity) {
        this.database = database;
        this.integrity = integrity;
    }

    @GetMapping("/api/v1/log/outline")
    @OpenTo(Role.AUDITOR)
    LogOutline outline() {
        List<String> corrected = database.sql("SELECT DISTINCT stream FROM log_entry WHERE starts_with(stream, ?)")
                .param(CorrectionFact.STREAM_PREFIX)
                .query((row, number) -> CorrectionFact.correctedBy(row.getString(1)))
                .list();
        List<SignedDay> signedDays = new ArrayList<>();
        database.sql("SELECT entry FROM log_entry WHERE starts_with(stream, ?)")
                .param(DaySigned.STREAM_PREFIX)
                .query(row -> {
                    signedDay(row.getBytes(1)).ifPresent(signedDays::add);
                });
        return new LogOutline(corrected, signedDays, integrity.haltReason().orElse(null));
    }

    /** A damaged entry is left for the audit to expose. */
    private static Optional<SignedDay> signedDay(byte[] leaf) {
        try {
            return EntryReader.read(leaf).event().fact() instanceof DaySigned signed
                    ? Optional.of(new SignedDay(signed.day(), signed.logSize()))
                    : Optional.empty();
        } catch (Refusal damaged) {
            return Optional.empty();
        }
    }
}
