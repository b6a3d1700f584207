package org.pitledger.service.accounting.pages;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.reports.DropAndHold;

/** A column of drop and hold. */
public enum ShiftFigure {
    OPENER("Opener", ""),
    FILLS("Fills", ""),
    CREDITS("Credits", ""),
    CLOSER("Closer", ""),
    DROP("Drop", ""),
    THEORETICAL("Theoretical win", "The house edge on all that was staked"),
    LUCK("Luck and play", "How the cards fell, and how guests played them"),
    DEALER_ERROR("Dealer error", "Paid otherwise than the rules say"),
    UNEXPLAINED("Unexplained", "Chips or cash that no hand accounts for"),
    UNRECORDED("Unrecorded play", "Won at tables that do not send every hand"),
    COUNTED("Counted win", "What the racks and the count room show");

    public static final List<ShiftFigure> CHIPS_AND_CASH = List.of(OPENER, FILLS, CREDITS, CLOSER, DROP, COUNTED);
    public static final List<ShiftFigure> AGAINST_THEORY =
            List.of(THEORETICAL, LUCK, DEALER_ERROR, UNEXPLAINED, UNRECORDED, COUNTED);

    private final String label;
    private final String meaning;

    ShiftFigure(String label, String meaning) {
        this.label = label;
        this.meaning = meaning;
    }

    static Optional<ShiftFigure> find(String id) {
        return Arrays.stream(values()).filter(figure -> figure.id().equals(id)).findFirst();
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String label() {
        return label;
    }

    /** Empty for the figures that every count room knows. */
    public String meaning() {
        return meaning;
    }

    /** Whether it is a part of the difference between theoretical and counted win, and so is shown with its sign. */
    public boolean isDifference() {
        return AGAINST_THEORY.contains(this) && this != THEORETICAL && this != COUNTED;
    }

    /** Null where it is not known yet, or does not apply. */
    public @Nullable Long of(DropAndHold shift) {
        return AccountingWording.cents(
                switch (this) {
                    case OPENER -> shift.openerCents();
                    case FILLS -> shift.fillsCents();
                    case CREDITS -> shift.creditsCents();
                    case CLOSER -> shift.closerCents();
                    case DROP -> shift.dropCents();
                    case THEORETICAL -> shift.theoreticalWinCents();
                    case LUCK -> shift.luckAndPlayCents();
                    case DEALER_ERROR -> shift.dealerErrorCents();
                    case UNEXPLAINED -> shift.unexplainedCents();
                    case UNRECORDED -> shift.unrecordedCents();
                    case COUNTED -> shift.countedWinCents();
                });
    }

    /** What a shift adds to a sum: nothing until it is closed and counted. */
    long shareOf(DropAndHold shift) {
        return shift.countedWinCents() == null ? 0 : requireNonNullElse(of(shift), 0L);
    }
}
