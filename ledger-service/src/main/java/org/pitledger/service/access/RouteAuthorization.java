package org.pitledger.service.access;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.stream.Collectors;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.core.Ordered;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Lets a request reach a route or page only if that is {@link OpenTo} one of the caller's roles. */
@Component
class RouteAuthorization implements HandlerInterceptor, WebMvcConfigurer {
    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this)
                .excludePathPatterns("/error", PageSecurity.SIGN_IN)
                .order(Ordered.HIGHEST_PRECEDENCE);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        // A streamed response is dispatched again as it ends, and was authorized when it began.
        if (handler instanceof HandlerMethod route && request.getDispatcherType() != DispatcherType.ASYNC) {
            OpenTo rule = route.getMethodAnnotation(OpenTo.class);
            List<Role> roles = rule == null ? List.of() : List.of(rule.value());
            if (!hasAny(request, roles)) {
                throw RequestRefused.forbidden(
                        roles.isEmpty()
                                ? "Nobody may do this."
                                : roles.stream()
                                        .map(Role::id)
                                        .collect(Collectors.joining(" or ", "This needs the role ", ".")));
            }
        }
        return true;
    }

    private static boolean hasAny(HttpServletRequest request, List<Role> roles) {
        return request.getUserPrincipal() instanceof Authentication authentication
                && authentication.getPrincipal() instanceof Caller caller
                && roles.stream().anyMatch(caller::has);
    }
}
