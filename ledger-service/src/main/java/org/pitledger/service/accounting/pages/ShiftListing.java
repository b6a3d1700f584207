package org.pitledger.service.accounting.pages;

import java.util.Comparator;
import java.util.List;
import org.pitledger.books.reports.DropAndHold;
import org.pitledger.service.platform.pages.Figures;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Link;
import org.pitledger.service.platform.pages.RowPage;

/** The rows of drop and hold that a URL asks for. */
public record ShiftListing(
        ShiftGroup group, RowPage<DropAndHold> slice, boolean againstTheory, ShiftSelection selection) {

    static ShiftListing of(ShiftGroup all, ReportFilter filter) {
        Form form = filter.form();
        ShiftSelection selection = ShiftSelection.read(form);
        ShiftFigure behind = selection.behind();
        ShiftGroup group = all.only(selection::includes);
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
                selection);
    }

    public List<ShiftFigure> columns() {
        return againstTheory ? ShiftFigure.AGAINST_THEORY : ShiftFigure.CHIPS_AND_CASH;
    }

    public String heading() {
        String name = selection.name();
        ShiftFigure behind = selection.behind();
        return Figures.count(slice.total(), name == null ? "shift" : name + " shift")
                + (selection.onlyFindings() ? " with findings" : "")
                + (behind == null ? "" : " behind “" + behind.label() + "”, the largest first");
    }
}
