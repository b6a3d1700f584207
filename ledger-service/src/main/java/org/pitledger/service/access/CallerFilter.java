package org.pitledger.service.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.RequestRefused;
import org.springframework.dao.DataAccessException;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerExceptionResolver;

/** Identifies the caller of each request, with no caching. Where there is none, the request stays anonymous. */
final class CallerFilter extends OncePerRequestFilter {
    private final Function<HttpServletRequest, Optional<Caller>> callers;
    private final HandlerExceptionResolver problems;

    CallerFilter(Function<HttpServletRequest, Optional<Caller>> callers, HandlerExceptionResolver problems) {
        this.callers = callers;
        this.problems = problems;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            callers.apply(request).ifPresent(CallerFilter::actAs);
        } catch (RequestRefused | DataAccessException failure) {
            problems.resolveException(request, response, null, failure);
            return;
        }
        chain.doFilter(request, response);
    }

    private static void actAs(Caller caller) {
        List<SimpleGrantedAuthority> roles = caller.roles().stream()
                .map(role -> new SimpleGrantedAuthority(role.id()))
                .toList();
        SecurityContextHolder.setContext(
                new SecurityContextImpl(new PreAuthenticatedAuthenticationToken(caller, null, roles)));
    }
}
