package org.pitledger.service.accounting.sheets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Puts each seed, and each input that once found a fault, through its fuzzer's checks. */
class FuzzSeedsTest {
    private static final Path SEEDS = Path.of(System.getProperty("pitledger.checkout"), "tools/fuzzing/seeds");

    static Stream<Path> amounts() throws IOException {
        return Files.list(SEEDS.resolve("amounts"));
    }

    static Stream<Path> sheets() throws IOException {
        return Files.list(SEEDS.resolve("sheets"));
    }

    @ParameterizedTest
    @MethodSource
    void amounts(Path seed) throws IOException {
        AmountsFuzzer.fuzzerTestOneInput(Files.readAllBytes(seed));
    }

    @ParameterizedTest
    @MethodSource
    void sheets(Path seed) throws IOException {
        SheetsFuzzer.fuzzerTestOneInput(Files.readAllBytes(seed));
    }
}
