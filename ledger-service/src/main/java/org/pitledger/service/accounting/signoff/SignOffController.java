package org.pitledger.service.accounting.signoff;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.reports.SignOff;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Signs off a day over HTTP. */
@RestController
class SignOffController {

    private final SignOffs signOffs;

    SignOffController(SignOffs signOffs) {
        this.signOffs = signOffs;
    }

    @PostMapping("/api/v1/days/{day}/sign-off")
    @OpenTo(Role.ACCOUNTING)
    @ResponseStatus(HttpStatus.CREATED)
    SignOff sign(@PathVariable LocalDate day, @RequestParam @Nullable Long asOf, Caller caller) {
        return signOffs.sign(day, asOf, caller);
    }
}
