package org.pitledger.service.platform.pages;

import java.util.List;

/** An entry in the console's menu. */
public record Section(String group, String name, String path, String icon) {

    static final List<Section> ALL = List.of(
            new Section("Tables", "Floor", "/floor", "floor"),
            new Section("Tables", "Find a hand", "/rounds", "search"),
            new Section("Tables", "Check a hand", "/check", "cards"),
            new Section("Desk", "Exceptions", "/exceptions", "flag"),
            new Section("Desk", "Disputes", "/disputes", "dispute"),
            new Section("Desk", "Approvals", "/approvals", "approve"),
            new Section("Desk", "Patterns", "/patterns", "pattern"),
            new Section("Books", "Accounting", "/accounting", "books"),
            new Section("Books", "Audit", "/audit", "shield"),
            new Section("House", "Games", "/games", "chip"),
            new Section("House", "Admin", "/admin", "sliders"));

    public boolean holds(String page) {
        return page.equals(path) || page.startsWith(path + "/");
    }
}
