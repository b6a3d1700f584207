package org.pitledger.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitledger.schemas.json.Json;

class SimulateTest {

    @Test
    void aSeedAlwaysGivesTheSameRounds() {
        Run run = Run.of("simulate", "--rounds", 40, "--seed", -7, "--error-rate", 0);

        assertThat(Run.of("simulate", "--rounds", 40, "--seed", -7, "--error-rate", 0))
                .isEqualTo(run);
        assertThat(Run.of("simulate", "--rounds", 40, "--seed", 8, "--error-rate", 0))
                .isNotEqualTo(run);
        assertThat(Run.fed(run.out(), "verify", "-", "--format", "json").verdicts())
                .hasSize(40)
                .allMatch(verdict -> verdict.matches(".* (correct|void)"));
    }

    @Test
    void verifyFindsJustTheRoundsThatTheFloorSaysWereMispaid(@TempDir Path folder) throws IOException {
        Path listed = folder.resolve("faults.jsonl");
        Run day = Run.of(
                "simulate",
                "--days",
                1,
                "--tables",
                2,
                "--from",
                "2027-01-04",
                "--error-rate",
                0.05,
                "--plant",
                "collusion",
                "--faults",
                listed);
        List<String> mispaid = Files.readAllLines(listed).stream()
                .map(Json.MAPPER::readTree)
                .filter(fault -> fault.path("cents").asLong() != 0)
                .map(fault -> fault.path("stream").asString() + " mispaid")
                .toList();

        assertThat(day.out()).contains("ShiftOpened", "DropCounted", "2027-01-04T");
        assertThat(Run.fed(day.out(), "verify", "-", "--format", "json").verdicts())
                .filteredOn(verdict -> verdict.endsWith("mispaid"))
                .isNotEmpty()
                .hasSameElementsAs(mispaid);
    }
}
