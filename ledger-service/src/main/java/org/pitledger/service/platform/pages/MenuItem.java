package org.pitledger.service.platform.pages;

import java.util.List;

/** An entry in the console's menu. */
public record MenuItem(String group, String name, String path, String icon) {

    static final List<MenuItem> ALL = List.of(
            new MenuItem("Tables", "Floor", "/floor", "floor"),
            new MenuItem("Tables", "Find a hand", "/rounds", "search"),
            new MenuItem("Tables", "Check a hand", "/check", "cards"),
            new MenuItem("Desk", "Exceptions", "/exceptions", "flag"),
            new MenuItem("Desk", "Disputes", "/disputes", "dispute"),
            new MenuItem("Desk", "Approvals", "/approvals", "approve"),
            new MenuItem("Desk", "Patterns", "/patterns", "pattern"),
            new MenuItem("Books", "Accounting", "/accounting", "books"),
            new MenuItem("Books", "Audit", "/audit", "shield"),
            new MenuItem("House", "Games", "/games", "chip"),
            new MenuItem("House", "Admin", "/admin", "sliders"));

    public boolean holds(String page) {
        return page.equals(path) || page.startsWith(path + "/");
    }
}
