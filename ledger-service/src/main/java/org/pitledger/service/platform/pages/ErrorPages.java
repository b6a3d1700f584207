package org.pitledger.service.platform.pages;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.platform.storage.DatabaseOutages;
import org.pitledger.service.platform.web.HttpProblems;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.TypeMismatchException;
import org.springframework.boot.webmvc.autoconfigure.error.ErrorViewResolver;
import org.springframework.core.Ordered;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.stereotype.Component;
import org.springframework.web.ErrorResponse;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.DisconnectedClientHelper;

/** Shows a failure outside the HTTP API as a page that says what to do next. */
@Component
class ErrorPages implements HandlerExceptionResolver, ErrorViewResolver, Ordered {

    private static final Logger LOG = LoggerFactory.getLogger(ErrorPages.class);

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception failure) {
        String path = request.getRequestURI();
        if (path.startsWith("/api/")
                || path.startsWith("/actuator")
                || response.isCommitted()
                || DisconnectedClientHelper.isClientDisconnectedException(failure)) {
            return null;
        }
        return explain(failure);
    }

    /** For what a filter refused before any route saw it. */
    @Override
    public ModelAndView resolveErrorView(HttpServletRequest request, HttpStatus status, Map<String, Object> model) {
        return page(status, advice(status));
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    private static ModelAndView explain(Exception failure) {
        if (failure instanceof RequestRefused refused) {
            return page(HttpProblems.of(refused).getStatusCode(), refused.getMessage());
        }
        if (failure instanceof Refusal refusal) {
            return page(HttpStatus.BAD_REQUEST, refusal.getMessage());
        }
        HttpStatusCode status = statusOf(failure);
        if (status.isSameCodeAs(HttpStatus.INTERNAL_SERVER_ERROR)) {
            LOG.error("A page failed unexpectedly.", failure);
        }
        return page(status, advice(status));
    }

    private static HttpStatusCode statusOf(Exception failure) {
        if (failure instanceof ErrorResponse known) {
            return known.getStatusCode();
        }
        if (failure instanceof TypeMismatchException) {
            return HttpStatus.BAD_REQUEST;
        }
        return DatabaseOutages.caused(failure) ? HttpStatus.SERVICE_UNAVAILABLE : HttpStatus.INTERNAL_SERVER_ERROR;
    }

    private static ModelAndView page(HttpStatusCode status, String detail) {
        return new ModelAndView("platform/error", Map.of("title", title(status), "detail", detail), status);
    }

    private static String title(HttpStatusCode status) {
        return switch (status.value()) {
            case 401, 403 -> "Not allowed";
            case 404 -> "Not found";
            case 503 -> "Try again in a moment";
            default -> status.is4xxClientError() ? "That cannot be done" : "Something went wrong";
        };
    }

    private static String advice(HttpStatusCode status) {
        return switch (status.value()) {
            case 401, 403 -> "Your role may not do this, or the form was open too long. Go back, reload and try again.";
            case 404 -> "There is no page at this address.";
            case 413 -> "That is too large to send.";
            case 503 -> "The database is not answering. Reload this page to try again.";
            default ->
                status.is4xxClientError()
                        ? "Part of this address or form is missing or cannot be read. Go back and try again."
                        : "The service failed; its log tells your administrator why.";
        };
    }
}
