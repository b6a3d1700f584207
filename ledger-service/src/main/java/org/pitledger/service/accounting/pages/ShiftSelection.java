package org.pitledger.service.accounting.pages;

import org.jspecify.annotations.Nullable;
import org.pitledger.books.reports.DropAndHold;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Link;

/**
 * How a list of shifts is narrowed beyond its days, table and game. A page and its download share it.
 *
 * @param name only shifts of this name, such as {@code swing}
 * @param behind only shifts that add to this figure
 */
public record ShiftSelection(
        @Nullable String name,
        boolean onlyFindings,
        @Nullable ShiftFigure behind) {

    static ShiftSelection read(Form form) {
        return new ShiftSelection(
                form.id("shift"),
                form.has("findings"),
                ShiftFigure.find(form.text("behind")).orElse(null));
    }

    public Link addTo(Link link) {
        return link.with("shift", name)
                .with("findings", onlyFindings ? true : null)
                .with("behind", behind == null ? null : behind.id());
    }

    public boolean isNarrowed() {
        return onlyFindings || behind != null || name != null;
    }

    boolean includes(DropAndHold shift) {
        return (name == null || name.equals(shift.shift()))
                && (behind == null || behind.shareOf(shift) != 0)
                && !(onlyFindings && shift.findings().isEmpty());
    }

    /** As in "swing shifts with findings". */
    String words() {
        return (name == null ? "shifts" : name + " shifts")
                + (onlyFindings ? " with findings" : "")
                + (behind == null ? "" : " behind " + behind.id());
    }
}
