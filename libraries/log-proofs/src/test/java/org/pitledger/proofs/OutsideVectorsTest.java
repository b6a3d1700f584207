package org.pitledger.proofs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The test vectors of github.com/transparency-dev/merkle. */
class OutsideVectorsTest {

    @Test
    void inclusionVectorsAreAcceptedOrRejectedAsMarked() throws IOException {
        judge(
                "merkle-inclusion.jsonl",
                vector -> Proofs.verifyInclusion(
                        hash(vector.get("leafHash")),
                        number(vector.get("leafIdx")),
                        number(vector.get("treeSize")),
                        hash(vector.get("root")),
                        proof(vector)));
    }

    @Test
    void consistencyVectorsAreAcceptedOrRejectedAsMarked() throws IOException {
        judge(
                "merkle-consistency.jsonl",
                vector -> Proofs.verifyConsistency(
                        number(vector.get("size1")),
                        hash(vector.get("root1")),
                        number(vector.get("size2")),
                        hash(vector.get("root2")),
                        proof(vector)));
    }

    private static void judge(String name, Consumer<JsonNode> verifier) throws IOException {
        Path file = Path.of(System.getProperty("pitledger.testData")).resolve(name);
        assumeTrue(Files.exists(file), "the outside test set " + name + " is not on this machine");
        List<String> lines = Files.readAllLines(file);
        assertThat(lines).hasSize(98);
        for (String line : lines) {
            JsonNode vector = JsonMapper.shared().readTree(line);
            var rejection = catchThrowableOfType(ProofException.class, () -> verifier.accept(vector));
            assertThat(rejection != null)
                    .as(line)
                    .isEqualTo(vector.get("wantErr").booleanValue());
        }
    }

    /** The vectors' numbers are unsigned; those past a long's range wrap to negative ones. */
    private static long number(JsonNode number) {
        return number.bigIntegerValue().longValue();
    }

    private static List<Hash> proof(JsonNode vector) {
        return vector.get("proof").valueStream().map(OutsideVectorsTest::hash).toList();
    }

    /** Some vectors have the words "don't care" for a root. No Hash is that short, so the words' hash stands in. */
    private static Hash hash(JsonNode base64) {
        byte[] bytes = Base64.getDecoder().decode(base64.asString());
        return new String(bytes, ISO_8859_1).startsWith("don't care") ? Hash.leaf(bytes) : Hash.fromBytes(bytes);
    }
}
