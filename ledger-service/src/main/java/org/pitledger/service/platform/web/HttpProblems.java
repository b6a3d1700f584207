package org.pitledger.service.platform.web;

import org.pitledger.service.platform.requests.RequestRefused;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.ErrorResponse;

/** The one place where a refusal gets its HTTP status and headers. */
public final class HttpProblems {
    private HttpProblems() {}

    /** The refusal as an RFC 9457 problem. */
    public static ErrorResponse of(RequestRefused refused) {
        HttpStatus status = switch (refused.kind()) {
            case INVALID -> HttpStatus.BAD_REQUEST;
            case TOO_LARGE -> HttpStatus.CONTENT_TOO_LARGE;
            case UNKNOWN_CALLER -> HttpStatus.UNAUTHORIZED;
            case FORBIDDEN -> HttpStatus.FORBIDDEN;
            case NOT_FOUND -> HttpStatus.NOT_FOUND;
            case CONFLICT -> HttpStatus.CONFLICT;
            case UNAVAILABLE -> HttpStatus.SERVICE_UNAVAILABLE;
        };
        var problem =
                ErrorResponse.builder(refused, status, refused.getMessage()).property("code", refused.code());
        refused.details().forEach(problem::property);
        refused.retryAfter()
                .ifPresent(wait -> problem.header(HttpHeaders.RETRY_AFTER, Long.toString(wait.toSeconds())));
        if (status == HttpStatus.UNAUTHORIZED) {
            problem.header(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        }
        return problem.build();
    }
}
