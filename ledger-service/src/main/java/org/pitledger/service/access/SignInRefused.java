package org.pitledger.service.access;

import java.util.function.Supplier;
import org.pitledger.service.platform.requests.RequestRefused;
import org.springframework.dao.DataAccessException;
import org.springframework.security.authentication.AccountStatusException;
import org.springframework.transaction.TransactionException;

/** Carries a {@link SignInFailure} through Spring Security. */
final class SignInRefused extends AccountStatusException {
    private final SignInFailure failure;

    SignInRefused(SignInFailure failure) {
        super(failure.sentence());
        this.failure = failure;
    }

    /** Runs a step of signing in, and turns a fault in the stored accounts into a refusal. */
    static <T> T refusingOnFault(Supplier<T> step) {
        try {
            return step.get();
        } catch (RequestRefused altered) {
            throw new SignInRefused(SignInFailure.ALTERED);
        } catch (DataAccessException | TransactionException outage) {
            throw new SignInRefused(SignInFailure.UNAVAILABLE);
        }
    }

    SignInFailure failure() {
        return failure;
    }
}
