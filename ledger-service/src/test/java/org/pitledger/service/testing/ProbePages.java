package org.pitledger.service.testing;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import java.util.TreeSet;
import org.pitledger.service.platform.requests.Caller;
import org.springframework.context.annotation.Bean;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.csrf.CsrfToken;

/** Two bare answers for a {@link Visitor}, so that tests of signing in do not depend on how the console looks. */
public class ProbePages {
    static final String FORM = "/sign-in?probe";
    static final String WHO = "/probe-who";

    /** Comes after the security filters, as any page does. */
    @Bean
    Filter probes() {
        return (plain, response, chain) -> {
            var request = (HttpServletRequest) plain;
            if (FORM.equals(request.getRequestURI() + "?" + request.getQueryString())) {
                String token = ((CsrfToken) request.getAttribute(CsrfToken.class.getName())).getToken();
                response.getWriter().write(token);
            } else if (WHO.equals(request.getRequestURI())) {
                Caller caller = (Caller) ((Authentication) request.getUserPrincipal()).getPrincipal();
                response.getWriter().write(caller.id() + " " + new TreeSet<>(caller.roles()));
            } else {
                chain.doFilter(request, response);
            }
        };
    }
}
