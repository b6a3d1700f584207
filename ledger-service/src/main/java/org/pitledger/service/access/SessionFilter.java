package org.pitledger.service.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Pattern;
import org.springframework.core.annotation.Order;
import org.springframework.dao.DataAccessException;
import org.springframework.session.web.http.CookieHttpSessionIdResolver;
import org.springframework.session.web.http.DefaultCookieSerializer;
import org.springframework.session.web.http.SessionRepositoryFilter;
import org.springframework.stereotype.Component;

/** Gives pages their sessions from the database. Files and the HTTP interface never look for one. */
@Component
@Order(SessionRepositoryFilter.DEFAULT_ORDER)
class SessionFilter extends SessionRepositoryFilter<BrowserSession> {
    private static final Pattern SESSIONLESS = Pattern.compile("/(api|actuator|assets)/");

    SessionFilter(BrowserSessions sessions, AccessKey key) {
        super(sessions);
        DefaultCookieSerializer cookie = new DefaultCookieSerializer();
        // A browser sends a host's cookies to all its ports, and a demo may run beside the real ledger.
        cookie.setCookieName("pitledger-" + key.id());
        cookie.setUseBase64Encoding(false);
        CookieHttpSessionIdResolver ids = new CookieHttpSessionIdResolver();
        ids.setCookieSerializer(cookie);
        setHttpSessionIdResolver(ids);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (SESSIONLESS.matcher(request.getServletPath()).lookingAt()) {
            chain.doFilter(request, response);
            return;
        }
        try {
            super.doFilterInternal(request, response, chain);
        } catch (DataAccessException outage) {
            if (!response.isCommitted()) {
                response.sendError(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
            }
        }
    }
}
