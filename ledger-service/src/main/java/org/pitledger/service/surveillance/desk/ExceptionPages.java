package org.pitledger.service.surveillance.desk;

import java.util.Map;
import java.util.function.Supplier;
import org.pitledger.service.corrections.cases.CaseSubject;
import org.pitledger.service.names.NameFields;
import org.pitledger.service.platform.pages.Figures;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Pages;
import org.pitledger.service.platform.pages.SelectOption;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.InputChecks;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.pitledger.service.surveillance.disputes.Disputes;
import org.pitledger.service.surveillance.queue.ExceptionQueue;
import org.pitledger.service.surveillance.queue.ExceptionWork;
import org.pitledger.service.surveillance.queue.QueueFilter;
import org.pitledger.service.surveillance.queue.QueueItem;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

/** The queue, and one exception with what can be done about it. */
@Controller
class ExceptionPages {
    private static final int ROWS = 50;

    private final ExceptionQueue queue;
    private final ExceptionWork work;
    private final Disputes disputes;
    private final SubjectViews subjectViews;
    private final NameFields names;

    ExceptionPages(
            ExceptionQueue queue, ExceptionWork work, Disputes disputes, SubjectViews subjectViews, NameFields names) {
        this.queue = queue;
        this.work = work;
        this.disputes = disputes;
        this.subjectViews = subjectViews;
        this.names = names;
    }

    @GetMapping("/exceptions")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING, Role.AUDITOR})
    ModelAndView list(Form form, Caller caller) {
        var filter = new QueueFilter(
                InputChecks.choice("status", form.text("status"), QueueItem.Status.values()),
                CaseSubject.parse(form.text("subject")),
                form.oneOf("kind", QueueFilter.kinds()),
                names.tableToFind(form, any -> true),
                DayFilter.of(form));
        return Pages.show(
                "surveillance/desk/exceptions",
                Map.of(
                        "form", form,
                        "kinds", SelectOption.among(QueueFilter.kindsReadBy(caller), kind -> kind, Figures::words),
                        "total", queue.counts(filter, caller).total(),
                        "found", queue.find(filter, form.text("cursor"), ROWS, caller)));
    }

    @GetMapping("/exceptions/{id}")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING, Role.AUDITOR})
    ModelAndView one(@PathVariable String id, Caller caller) {
        return Pages.show("surveillance/desk/exception", values(id, Form.blank(), caller));
    }

    @PostMapping("/exceptions/{id}/take")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING})
    ModelAndView take(@PathVariable String id, Form form, Caller caller) {
        return attempt(id, form, caller, () -> {
            QueueItem taken = work.take(id, form.text("version"), caller);
            return Pages.goTo("/exceptions/" + taken.id(), "Your colleagues now see that you are on it.");
        });
    }

    @PostMapping("/exceptions/{id}/clear")
    @OpenTo({Role.SURVEILLANCE, Role.ACCOUNTING})
    ModelAndView clear(@PathVariable String id, Form form, Caller caller) {
        form.require("reason");
        return attempt(id, form, caller, () -> {
            QueueItem cleared = work.clear(id, form.text("version"), form.text("reason"), caller);
            return Pages.goTo("/exceptions", "The exception on " + cleared.about().stream() + " is cleared.");
        });
    }

    private ModelAndView attempt(String id, Form form, Caller caller, Supplier<ModelAndView> step) {
        return form.resultOf(step)
                .orElseGet(() -> Pages.refuse("surveillance/desk/exception", values(id, form, caller)));
    }

    private Map<String, ?> values(String id, Form form, Caller caller) {
        QueueItem item = queue.get(id, caller);
        String stream = item.about().stream();
        return Map.of(
                "form",
                form,
                "item",
                item,
                "subjectView",
                subjectViews.of(stream, caller),
                "disputes",
                disputes.of(stream, caller));
    }
}
