package org.pitledger.service.platform.nodes;

import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Deals the duties out. Every node works the same shares out from the same roster, so none has to lead. */
final class WorkShares {
    private WorkShares() {}

    /** Gives each duty to the least busy node that is able to do it. */
    static Map<String, Set<String>> of(Map<String, Set<String>> ableTo) {
        Map<String, Set<String>> shares = new TreeMap<>();
        Set<String> duties = new TreeSet<>();
        ableTo.forEach((node, offered) -> {
            shares.put(node, new TreeSet<>());
            duties.addAll(offered);
        });
        for (String duty : duties) {
            shares.entrySet().stream()
                    .filter(node -> ableTo.getOrDefault(node.getKey(), Set.of()).contains(duty))
                    .map(Map.Entry::getValue)
                    .min(Comparator.comparingInt(Set::size))
                    .orElseThrow()
                    .add(duty);
        }
        return shares;
    }
}
