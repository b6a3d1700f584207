package org.pitledger.service.platform.nodes;

import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Divides the tasks among the nodes. Every node computes the same result, so there is no leader. */
final class WorkShares {
    private WorkShares() {}

    /** Gives each task to the least busy node that can run it. */
    static Map<String, Set<String>> of(Map<String, Set<String>> ableTo) {
        Map<String, Set<String>> shares = new TreeMap<>();
        Set<String> tasks = new TreeSet<>();
        ableTo.forEach((node, offered) -> {
            shares.put(node, new TreeSet<>());
            tasks.addAll(offered);
        });
        for (String task : tasks) {
            shares.entrySet().stream()
                    .filter(node -> ableTo.getOrDefault(node.getKey(), Set.of()).contains(task))
                    .map(Map.Entry::getValue)
                    .min(Comparator.comparingInt(Set::size))
                    .orElseThrow()
                    .add(task);
        }
        return shares;
    }
}
