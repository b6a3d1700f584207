package org.pitledger.service.platform.web;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.platform.nodes.FailureText;
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.platform.storage.DatabaseOutages;
import org.springframework.beans.TypeMismatchException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/** Turns every failure into a problem with a code. */
@RestControllerAdvice
class ProblemAdvice extends ResponseEntityExceptionHandler {

    @ExceptionHandler
    @Nullable
    ResponseEntity<Object> refused(RequestRefused refused, WebRequest request) {
        return respond(refused, HttpProblems.of(refused), request);
    }

    @ExceptionHandler
    @Nullable
    ResponseEntity<Object> eventRefused(Refusal refusal, WebRequest request) {
        RequestRefused.Kind kind = switch (refusal.code()) {
            case INVALID_EVENT -> RequestRefused.Kind.INVALID;
            case SEQUENCE_GAP, CONFLICT, STREAM_ENDED -> RequestRefused.Kind.CONFLICT;
            case TOO_LARGE -> RequestRefused.Kind.TOO_LARGE;
        };
        var refused = new RequestRefused(kind, refusal.code().id(), refusal.getMessage());
        refusal.line().ifPresent(line -> refused.with("line", line));
        return refused(refused, request);
    }

    private @Nullable ResponseEntity<Object> databaseAway(Exception failure, WebRequest request) {
        logger.warn("The database cannot serve a request: " + FailureText.safeToLog(failure));
        return refused(
                RequestRefused.unavailable("The database is away, or cannot write. Send the same request again."),
                request);
    }

    @ExceptionHandler
    @Nullable
    ResponseEntity<Object> unexpected(RuntimeException failure, WebRequest request) {
        if (DatabaseOutages.caused(failure)) {
            return databaseAway(failure, request);
        }
        logger.error("A request failed unexpectedly.", failure);
        ErrorResponse problem = ErrorResponse.builder(
                        failure, HttpStatus.INTERNAL_SERVER_ERROR, "The service failed; its log says why.")
                .property("code", "internal-error")
                .build();
        return respond(failure, problem, request);
    }

    @Override
    protected @Nullable ResponseEntity<Object> handleTypeMismatch(
            TypeMismatchException mismatch, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        String expected = LocalDate.class.equals(mismatch.getRequiredType())
                ? "a day; write it as in 2026-03-07"
                : "a value that it can take";
        String given = Wording.quote(String.valueOf(mismatch.getValue()));
        return refused(
                RequestRefused.invalidParameter(
                        "%s: %s is not %s.".formatted(mismatch.getPropertyName(), given, expected)),
                request);
    }

    /** Spring's own problems, such as an unknown route, get their status's name as a code. */
    @Override
    protected ResponseEntity<Object> createResponseEntity(
            @Nullable Object body, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        if (body instanceof ProblemDetail problem) {
            Map<String, ?> properties = problem.getProperties();
            if (properties == null || !properties.containsKey("code")) {
                String name = HttpStatus.valueOf(status.value()).name();
                problem.setProperty("code", name.toLowerCase(Locale.ROOT).replace('_', '-'));
            }
        }
        return ResponseEntity.status(status)
                .headers(headers)
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(body);
    }

    private @Nullable ResponseEntity<Object> respond(Exception cause, ErrorResponse problem, WebRequest request) {
        return handleExceptionInternal(
                cause, problem.getBody(), problem.getHeaders(), problem.getStatusCode(), request);
    }
}
