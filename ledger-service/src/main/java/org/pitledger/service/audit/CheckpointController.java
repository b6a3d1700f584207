package org.pitledger.service.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.pitledger.proofs.Hash;
import org.pitledger.proofs.ProofException;
import org.pitledger.service.log.tree.StoredTree;
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Serves the newest checkpoint, and the proof that it continues an earlier one. */
@RestController
class CheckpointController {
    private final Checkpoints checkpoints;
    private final StoredTree tree;

    CheckpointController(Checkpoints checkpoints, StoredTree tree) {
        this.checkpoints = checkpoints;
        this.tree = tree;
    }

    @GetMapping("/api/v1/log/checkpoint")
    @OpenTo({Role.AUDITOR, Role.SURVEILLANCE, Role.ACCOUNTING, Role.ADMIN})
    ResponseEntity<String> checkpoint() {
        return ResponseEntity.ok()
                .contentType(new MediaType(MediaType.TEXT_PLAIN, UTF_8))
                .body(checkpoints.current().note());
    }

    @GetMapping("/api/v1/log/consistency")
    @OpenTo(Role.AUDITOR)
    Consistency consistency(@RequestParam long from, @RequestParam long to) {
        long signed = checkpoints.current().checkpoint().size();
        if (from < 0 || from > to || to > signed) {
            throw RequestRefused.invalidParameter(
                    "from and to are sizes of the log, the smaller first, from 0 to %d.".formatted(signed));
        }
        try {
            return new Consistency(
                    tree.consistency(from, to).stream().map(Hash::base64).toList());
        } catch (ProofException e) {
            throw RequestRefused.notFound("There is no such proof: " + e.getMessage() + ".");
        }
    }

    record Consistency(List<String> proof) {}
}
