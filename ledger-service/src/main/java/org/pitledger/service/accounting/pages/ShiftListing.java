package org.pitledger.service.accounting.pages;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.reports.DropAndHold;
import org.pitledger.service.platform.pages.Figures;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Link;
import org.pitledger.service.platform.pages.RowPage;

/**
 * The rows of drop and hold that a URL asks for.
 *
 * @param behind the figure that they add up to, where they were reached from one
 * @param name only shifts of this name, such as {@code swing}
 */
public record ShiftListing(
        ShiftGroup group,
        RowPage<DropAndHold> slice,
        boolean againstTheory,
        boolean onlyFindings,
        @Nullable ShiftFigure behind,
        @Nullable String name) {

    static ShiftListing of(ShiftGroup all, ReportFilter filter) {
        Form form = filter.form();
        ShiftFigure behind = ShiftFigure.find(form.text("behind")).orElse(null);
        String name = form.id("shift");
        boolean onlyFindings = form.has("findings");
        ShiftGroup group = all.only(shift -> (name == null || name.equals(shift.shift()))
                && (behind == null || behind.shareOf(shift) != 0)
                && !(onlyFindings && shift.findings().isEmpty()));
        Comparator<DropAndHold> order = behind == null
                ? Comparator.comparing(DropAndHold::day)
                : Comparator.comparingLong(shift -> Math.abs(behind.shareOf(shift)));
        Link address = form.link(
                "/accounting/shifts", List.of("from", "to", "table", "game", "shift", "behind", "findings", "view"));
        boolean againstTheory = form.has("view")
                ? form.text("view").equals("theory")
                : behind != null && !ShiftFigure.CHIPS_AND_CASH.contains(behind);
        return new ShiftListing(
                group,
                RowPage.of(group.shifts().stream().sorted(order.reversed()).toList(), form, address),
                againstTheory,
                onlyFindings,
                behind,
                name);
    }

    public List<ShiftFigure> columns() {
        return againstTheory ? ShiftFigure.AGAINST_THEORY : ShiftFigure.CHIPS_AND_CASH;
    }

    public boolean isNarrowed() {
        return onlyFindings || behind != null || name != null;
    }

    public String heading() {
        return Figures.count(slice.total(), name == null ? "shift" : name + " shift")
                + (onlyFindings ? " with findings" : "")
                + (behind == null ? "" : " behind “" + behind.label() + "”, the largest first");
    }
}
