package org.pitledger.service.accounting.pages;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Fact;
import org.pitledger.schemas.events.ShiftFact;
import org.pitledger.schemas.events.ShiftFact.CreditIssued;
import org.pitledger.schemas.events.ShiftFact.FillIssued;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.SelectOption;

/** A fill or credit as a form has it. The names of one slip's fields share a prefix. */
public record TypedSlip(String kind, @Nullable Long number, long cents) {

    public static final List<SelectOption> KINDS =
            List.of(new SelectOption("fill", "Fill"), new SelectOption("credit", "Credit"));

    static TypedSlip of(Fact slip) {
        if (slip instanceof FillIssued fill) {
            return new TypedSlip("fill", fill.slip(), fill.amountCents());
        }
        CreditIssued credit = (CreditIssued) slip;
        return new TypedSlip("credit", credit.slip(), credit.amountCents());
    }

    static @Nullable TypedSlip read(Form form, String prefix) {
        form.require(prefix + "kind", prefix + "amount");
        String kind = form.oneOf(prefix + "kind", List.of("fill", "credit"));
        Long number = form.read(
                prefix + "slip",
                text -> Optional.of(text)
                        .filter(digits -> digits.matches("\\d{1,15}"))
                        .map(Long::valueOf),
                "a slip number; write up to 15 digits");
        Long cents = form.cents(prefix + "amount");
        return kind == null || cents == null ? null : new TypedSlip(kind, number, cents);
    }

    void fillIn(Form form, String prefix) {
        form.suggest(prefix + "kind", kind).suggest(prefix + "slip", number).suggestCents(prefix + "amount", cents);
    }

    ShiftFact fact() {
        return kind.equals("fill") ? new FillIssued(number, cents) : new CreditIssued(number, cents);
    }
}
