package org.pitledger.service.console.desk;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.service.console.shell.Figures;
import org.pitledger.service.console.shell.Form;
import org.pitledger.service.web.Problem;
import org.springframework.web.servlet.ModelAndView;

/** Does a form's work, and puts a refusal on the form, so that nothing typed is lost. */
final class Attempt {
    private Attempt() {}

    /** Empty if the form has an error, or now has one. A refusal goes beside its field if that is among these. */
    static Optional<ModelAndView> of(Form form, List<String> fields, Supplier<ModelAndView> work) {
        try {
            return form.isValid() ? Optional.of(work.get()) : Optional.empty();
        } catch (Refusal refusal) {
            form.reject("The ledger cannot take this: " + refusal.getMessage() + ".");
        } catch (Problem problem) {
            Map<String, Object> about = requireNonNullElse(problem.getBody().getProperties(), Map.of());
            if ("forbidden".equals(about.get("code")) || "not-found".equals(about.get("code"))) {
                throw problem;
            }
            form.reject(
                    fields.contains(problem.field()) ? problem.field() : "", Figures.sentence(problem.getMessage()));
        }
        return Optional.empty();
    }
}
