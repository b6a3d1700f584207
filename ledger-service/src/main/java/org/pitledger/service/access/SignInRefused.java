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

    /** Does a step of signing in, and tells a trouble with the stored accounts as a refusal. */
    static <T> T onTrouble(Supplier<T> step) {
        try {
            return step.get();
        } catch (RequestRefused altered) {
            throw new SignInRefused(SignInFailure.ALTERED);
        } catch (DataAccessException | TransactionException away) {
            throw new SignInRefused(SignInFailure.UNAVAILABLE);
        }
    }

    SignInFailure failure() {
        return failure;
    }
}
