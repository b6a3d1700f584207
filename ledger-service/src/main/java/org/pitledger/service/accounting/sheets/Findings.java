package org.pitledger.service.accounting.sheets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects what must be said about a sheet. Many cells that one choice would settle are told once. */
final class Findings {

    private final Map<String, BadSheet> faults = new LinkedHashMap<>();
    private final Map<String, BadSheet> doubts = new LinkedHashMap<>();
    private final Set<String> assumed = new LinkedHashSet<>();

    /** Something that cannot be read. */
    void fault(BadSheet fault) {
        add(faults, fault);
    }

    /** Something that was read one way, but could mean another. */
    void doubt(BadSheet doubt) {
        add(doubts, doubt);
    }

    /** Something that the sheet leaves out, and that was worked out from elsewhere. */
    void assume(String sentence) {
        assumed.add(sentence);
    }

    void addAll(Findings other) {
        other.faults.values().forEach(this::fault);
        other.doubts.values().forEach(this::doubt);
        assumed.addAll(other.assumed);
    }

    boolean hasFaults() {
        return !faults.isEmpty();
    }

    List<BadSheet> faults() {
        return new ArrayList<>(faults.values());
    }

    List<BadSheet> doubts() {
        return new ArrayList<>(doubts.values());
    }

    List<String> assumed() {
        return List.copyOf(assumed);
    }

    private static void add(Map<String, BadSheet> found, BadSheet one) {
        if (found.size() < BadSheet.MAX_SHOWN) {
            found.putIfAbsent(one.question().map(Question::choice).orElse(one.getMessage()), one);
        }
    }
}
