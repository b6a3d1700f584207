package org.pitledger.service.corrections;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.GamingCalendar;
import org.pitledger.books.History;
import org.pitledger.schemas.events.ShiftFact.ShiftClosed;
import org.pitledger.service.corrections.cases.PlaceAndTime;
import org.pitledger.service.log.Histories;
import org.pitledger.service.platform.requests.InputChecks;
import org.springframework.stereotype.Component;

/** Decides where a payment is booked: in the shift in which its chips moved, or at the cage under the table that owed it. */
@Component
class PaymentBookings {
    private final Histories histories;
    private final Clock clock;

    PaymentBookings(Histories histories, Clock clock) {
        this.histories = histories;
        this.clock = clock;
    }

    Booking of(Payment payment, History corrected) {
        GamingCalendar calendar = histories.calendar();
        PlaceAndTime owed = PlaceAndTime.of(corrected, calendar);
        requireShiftNotVoided(payment.shift());
        if (payment.shift() != null) {
            PlaceAndTime shift = PlaceAndTime.of(shiftAfter(owed, payment.shift()), calendar);
            return new Booking(shift.day(), shift.table(), shift.game());
        }
        LocalDate today = calendar.current().dayOf(clock.instant());
        LocalDate day = payment.day();
        if (day != null && (day.isBefore(owed.day()) || day.isAfter(today))) {
            throw InputChecks.invalid(
                    "day",
                    "takes a gaming day from that of %s, %s, to today, %s."
                            .formatted(owed.stream(), owed.day(), today));
        }
        return new Booking(requireNonNullElse(day, today), owed.table(), owed.game());
    }

    /** Money booked in a voided shift would be in no report. */
    void requireShiftNotVoided(@Nullable String shift) {
        if (shift != null && histories.of(shift).filter(History::isVoidedShift).isPresent()) {
            throw InputChecks.invalid("shift", shift + " has been voided; name the one in which the chips moved.");
        }
    }

    private History shiftAfter(PlaceAndTime owed, String stream) {
        History shift = histories
                .of(stream)
                .filter(History::isShift)
                .orElseThrow(() -> InputChecks.invalid(
                        "shift",
                        stream + " is not a shift in the ledger; record it first, or leave it out if the cage paid."));
        if (shift.events().stream()
                .anyMatch(event -> event.fact() instanceof ShiftClosed
                        && event.at().toInstant().isBefore(owed.openedAt()))) {
            throw InputChecks.invalid(
                    "shift",
                    stream + " closed before " + owed.stream() + " began; name the one in which the chips moved.");
        }
        return shift;
    }

    record Booking(LocalDate day, String table, String game) {}
}
