package org.pitledger.service.access;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Arrays;
import org.pitledger.service.web.Caller;
import org.pitledger.service.web.OpenTo;
import org.pitledger.service.web.Problem;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.Authentication;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/** Lets a request reach a route only if the route is {@link OpenTo} one of the caller's roles. */
final class RouteGuard implements HandlerInterceptor {

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod route && !isAllowed(request, route)) {
            throw new Problem(HttpStatus.FORBIDDEN, "forbidden", "Your role may not do this.");
        }
        return true;
    }

    private static boolean isAllowed(HttpServletRequest request, HandlerMethod route) {
        OpenTo rule = route.getMethodAnnotation(OpenTo.class);
        return rule != null
                && request.getUserPrincipal() instanceof Authentication authentication
                && authentication.getPrincipal() instanceof Caller caller
                && Arrays.stream(rule.value()).anyMatch(caller.roles()::contains);
    }
}
