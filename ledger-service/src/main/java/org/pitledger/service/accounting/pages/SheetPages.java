package org.pitledger.service.accounting.pages;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.accounts.Scope;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.service.accounting.sheets.SheetReceipt;
import org.pitledger.service.accounting.sheets.Sheets;
import org.pitledger.service.accounting.sheets.Spellings;
import org.pitledger.service.accounting.totals.Accounts;
import org.pitledger.service.platform.exports.Exports;
import org.pitledger.service.platform.pages.Figures;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Link;
import org.pitledger.service.platform.pages.Pages;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.util.DigestUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;

/** Takes a table sheet in two steps. The browser sends the file for each, so no node has to keep it between them. */
@Controller
class SheetPages {

    private final Sheets sheets;
    private final Exports exports;
    private final Accounts accounts;

    SheetPages(Sheets sheets, Exports exports, Accounts accounts) {
        this.sheets = sheets;
        this.exports = exports;
        this.accounts = accounts;
    }

    @GetMapping("/accounting/sheets")
    @OpenTo(Role.ACCOUNTING)
    ModelAndView blank() {
        return page(Form.blank());
    }

    @GetMapping("/accounting/sheets/template")
    @OpenTo(Role.ACCOUNTING)
    ResponseEntity<byte[]> template(@RequestParam @Nullable String format, @AuthenticationPrincipal Caller clerk) {
        return exports.download(sheets.template(), ExportPages.formatOf(format), clerk);
    }

    /** Stores only the very file, read in the very way, that was previewed. Anything else is previewed first. */
    @PostMapping("/accounting/sheets")
    @OpenTo(Role.ACCOUNTING)
    ModelAndView take(
            @RequestParam @Nullable MultipartFile sheet,
            @RequestParam Map<String, String> typed,
            @AuthenticationPrincipal Caller clerk,
            HttpServletRequest request)
            throws IOException {
        Form form = Form.of(typed);
        if (sheet == null || sheet.isEmpty()) {
            form.reject("sheet", "Choose a CSV or XLSX file that is not empty.");
            return Pages.refuse(page(form));
        }
        byte[] file = sheet.getBytes();
        String fingerprint =
                String.join("/", DigestUtils.md5DigestAsHex(file), form.text("dates"), form.text("decimal"));
        try {
            Spellings spellings = Spellings.of(form.text("dates"), form.text("decimal"));
            return form.text("previewed").equals(fingerprint)
                    ? recorded(sheets.record(file, spellings, clerk), request)
                    : page(form)
                            .addObject("receipt", sheets.preview(file, spellings, clerk))
                            .addObject("fingerprint", fingerprint);
        } catch (RequestRefused refused) {
            return Pages.refuse(page(form).addObject("faults", faultsOf(refused)));
        } catch (Refusal refusal) {
            return Pages.refuse(page(form).addObject("faults", List.of(refusal.getMessage())));
        }
    }

    private ModelAndView recorded(SheetReceipt receipt, HttpServletRequest request) {
        accounts.awaitCurrent();
        List<LocalDate> days =
                receipt.rows().stream().map(SheetReceipt.Row::day).sorted().toList();
        Link shifts = days.isEmpty()
                ? Link.to("/accounting/shifts")
                : ReportLinks.shifts(Scope.of(days.get(0), days.get(days.size() - 1)));
        String notice = "The sheet is recorded: %s, with a drop of %s."
                .formatted(Figures.count(receipt.shifts(), "shift"), Figures.dollars(receipt.dropCents()));
        return Pages.goTo(shifts.href(), notice, request);
    }

    private static List<String> faultsOf(RequestRefused refused) {
        return refused.details().get("problems") instanceof List<?> all
                ? all.stream().map(String::valueOf).toList()
                : List.of(refused.getMessage());
    }

    private static ModelAndView page(Form form) {
        return Pages.show("accounting/sheets", Map.of("form", form));
    }
}
