package org.pitledger.replay.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.pitledger.books.RoundSummary;
import org.pitledger.schemas.json.Json;
import tools.jackson.databind.node.ObjectNode;

class RowDigestTest {
    private static final String ROW = """
            {"round":"R1","verdict":"correct","originalVerdict":null,"day":"2026-03-07",
             "openedAt":"2026-03-08T05:14:05Z","table":"T1","dealer":"D1","game":"open-stud","source":"table",
             "players":["P1","P2"],"overpaidCents":0,"underpaidCents":0,"adjustedCents":0,"findings":[],"lastIndex":9}""";
    private static final String OTHER = """
            {"round":"R2","verdict":"void","originalVerdict":"mispaid","day":"2026-03-08",
             "openedAt":"2026-03-08T05:14:05.000001Z","table":"T2","dealer":"D2","game":"two-card-poker","source":"video",
             "players":["P1P2"],"overpaidCents":1,"underpaidCents":1,"adjustedCents":1,"findings":[""],"lastIndex":8}""";

    @Test
    void everyFieldOfARowCounts() {
        var fields = Arrays.stream(RoundSummary.class.getRecordComponents()).map(RecordComponent::getName);

        assertThat(fields).allSatisfy(field -> {
            ObjectNode changed = row().set(field, Json.MAPPER.readTree(OTHER).required(field));
            assertThat(digest(changed, 7)).as(field).isNotEqualTo(digest(row(), 7));
        });
    }

    @Test
    void equalRowsHaveOneDigestForEachSalt() {
        assertThat(digest(row(), 7)).isEqualTo(digest(row(), 7)).isNotEqualTo(digest(row(), 8));
    }

    private static ObjectNode row() {
        return (ObjectNode) Json.MAPPER.readTree(ROW);
    }

    private static long digest(ObjectNode row, long salt) {
        return RowDigest.of(Json.MAPPER.treeToValue(row, RoundSummary.class), salt);
    }
}
