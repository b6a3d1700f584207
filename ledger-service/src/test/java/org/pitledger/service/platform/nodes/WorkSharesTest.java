package org.pitledger.service.platform.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class WorkSharesTest {
    @Property(seed = "8", tries = 200)
    void everyTaskGoesToOneNodeThatCanRunIt(@ForAll("clusters") Map<String, Set<String>> ableTo) {
        Map<String, Set<String>> shares = WorkShares.of(ableTo);

        assertThat(shares.values().stream().flatMap(Set::stream))
                .containsExactlyInAnyOrderElementsOf(
                        ableTo.values().stream().flatMap(Set::stream).collect(Collectors.toSet()));
        shares.forEach((node, share) -> assertThat(share).isSubsetOf(ableTo.get(node)));
    }

    @Property(seed = "8", tries = 200)
    void identicalNodesGetEvenShares(@ForAll("names") Set<String> nodes, @ForAll("names") Set<String> tasks) {
        var sizes =
                WorkShares.of(nodes.stream().collect(Collectors.toMap(node -> node, node -> tasks))).values().stream()
                        .mapToInt(Set::size)
                        .summaryStatistics();

        assertThat(sizes.getMax() - sizes.getMin()).isBetween(0, 1);
    }

    @Provide
    Arbitrary<Set<String>> names() {
        return Arbitraries.strings()
                .withCharRange('a', 'l')
                .ofLength(1)
                .set()
                .ofMinSize(1)
                .ofMaxSize(8);
    }

    @Provide
    Arbitrary<Map<String, Set<String>>> clusters() {
        return Arbitraries.maps(Arbitraries.strings().alpha().ofLength(2), names())
                .ofMaxSize(5);
    }
}
