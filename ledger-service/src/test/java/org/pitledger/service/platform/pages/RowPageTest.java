package org.pitledger.service.platform.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RowPageTest {

    private static final List<Integer> ROWS = IntStream.range(0, 501).boxed().toList();

    @Test
    void followingNextGivesEveryRowOnce() {
        assertThat(page("").previous()).isNull();
        assertThat(page("").next()).hasToString("/rows?page=2");
        assertThat(page("3").previous()).hasToString("/rows?page=2");
        assertThat(page("3").next()).isNull();
        assertThat(Stream.of("", "2", "3").flatMap(number -> page(number).rows().stream()))
                .containsExactlyElementsOf(ROWS);
    }

    @Test
    void aPageBeyondTheEndIsTheLast() {
        assertThat(page("999999999").rows()).containsExactly(500);
    }

    private static RowPage<Integer> page(String number) {
        return RowPage.of(ROWS, Form.of(Map.of("page", number)), Link.to("/rows"));
    }
}
