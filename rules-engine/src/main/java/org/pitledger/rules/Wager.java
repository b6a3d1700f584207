package org.pitledger.rules;

import java.util.List;

/** One of a game's betting spots. */
public final class Wager {
    private final String id;
    private final String name;
    private final boolean opening;
    private final boolean main;
    private final List<String> paytables;

    private Wager(String id, String name, boolean opening, boolean main, String... paytables) {
        this.id = id;
        this.name = name;
        this.opening = opening;
        this.main = main;
        this.paytables = List.of(paytables);
    }

    static Wager opening(String id, String name) {
        return new Wager(id, name, true, true);
    }

    static Wager raise(String id, String name, String... paytables) {
        return new Wager(id, name, false, true, paytables);
    }

    static Wager side(String id, String name, String... paytables) {
        return new Wager(id, name, true, false, paytables);
    }

    public String id() {
        return id;
    }

    /** As a guest says it. */
    public String name() {
        return name;
    }

    /** Whether it is placed before the deal; if not, it is a raise. */
    public boolean isOpening() {
        return opening;
    }

    /** Whether a fold loses it; if not, it is a side wager. */
    public boolean isMain() {
        return main;
    }

    /** The names that a round chooses from; empty where there is no choice. */
    public List<String> paytables() {
        return paytables;
    }
}
