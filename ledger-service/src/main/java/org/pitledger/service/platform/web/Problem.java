package org.pitledger.service.platform.web;

import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponseException;

/** A request that cannot be met, told as an RFC 9457 problem with a {@code code} that programs can rely on. */
public final class Problem extends ErrorResponseException {

    private final String code;

    public Problem(HttpStatus status, String code, String detail) {
        super(status, ProblemDetail.forStatusAndDetail(status, detail), null);
        this.code = code;
        getBody().setProperty("code", code);
    }

    public static Problem invalidParameter(String detail) {
        return new Problem(HttpStatus.BAD_REQUEST, "invalid-parameter", detail);
    }

    /** What is wrong with one field of a request or form. */
    public static Problem invalidField(String field, String detail) {
        return invalidParameter(detail).atField(field);
    }

    public static Problem forbidden(String detail) {
        return new Problem(HttpStatus.FORBIDDEN, "forbidden", detail);
    }

    public static Problem notFound(String detail) {
        return new Problem(HttpStatus.NOT_FOUND, "not-found", detail);
    }

    /** A passing trouble: the same request may simply be sent again. */
    public static Problem unavailable(String detail) {
        Problem problem = new Problem(HttpStatus.SERVICE_UNAVAILABLE, "unavailable", detail);
        problem.getHeaders().set(HttpHeaders.RETRY_AFTER, "2");
        return problem;
    }

    public String code() {
        return code;
    }

    public Problem atField(String field) {
        getBody().setProperty("field", field);
        return this;
    }

    /** The field at fault, for a form to point at; empty where it is no one field's. */
    public String field() {
        Map<String, Object> properties = getBody().getProperties();
        return properties != null && properties.get("field") instanceof String field ? field : "";
    }

    @Override
    public String getMessage() {
        return String.valueOf(getBody().getDetail());
    }
}
