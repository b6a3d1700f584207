package org.pitledger.service.accounting.pages;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.pitledger.service.accounting.shifts.Shifts;
import org.pitledger.service.accounting.totals.Accounts.AsOf;
import org.pitledger.service.names.NameFields;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Frames;
import org.pitledger.service.platform.pages.Pages;
import org.pitledger.service.platform.requests.Caller;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Reads the books for a page. All that one page shows is as of the same entry, and leaves out the same blind counts. */
@Component
class BooksForCaller {

    private final Shifts shifts;
    private final Frames frames;
    private final NameFields names;

    BooksForCaller(Shifts shifts, Frames frames, NameFields names) {
        this.shifts = shifts;
        this.frames = frames;
        this.names = names;
    }

    <T> AsOf<T> read(Caller reader, Function<VisibleBooks, T> questions) {
        LocalDate today = frames.times().today();
        return shifts.read(reader, totals -> questions.apply(new VisibleBooks(totals, today)));
    }

    /** The template also gets {@code asOf}. */
    ModelAndView show(String template, Caller reader, Function<VisibleBooks, Map<String, ?>> values) {
        AsOf<Map<String, ?>> found = read(reader, values);
        return Pages.show("accounting/" + template, found.value()).addObject("asOf", found.asOf());
    }

    /** The template also gets {@code asOf} and {@code filter}. */
    ModelAndView show(
            String template,
            Map<String, String> query,
            Caller reader,
            BiFunction<VisibleBooks, ReportFilter, Map<String, ?>> values) {
        Form form = names.resolveFilter(Form.of(query));
        return show(template, reader, books -> {
            ReportFilter filter = ReportFilter.read(form, books);
            Map<String, Object> all = new HashMap<>(values.apply(books, filter));
            all.put("filter", filter);
            return all;
        });
    }
}
