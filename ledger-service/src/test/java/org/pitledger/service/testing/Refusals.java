package org.pitledger.service.testing;

import org.hamcrest.CustomTypeSafeMatcher;
import org.hamcrest.Matcher;
import org.pitledger.service.platform.requests.RequestRefused;

/** Matchers for Axon's fixtures. */
public final class Refusals {

    private Refusals() {}

    public static Matcher<RequestRefused> refusedAs(String code) {
        return new CustomTypeSafeMatcher<>("a refusal with the code " + code) {
            @Override
            protected boolean matchesSafely(RequestRefused refused) {
                return refused.code().equals(code);
            }
        };
    }
}
