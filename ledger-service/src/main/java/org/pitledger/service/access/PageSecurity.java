package org.pitledger.service.access;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.platform.requests.RequestRefused;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.LoginUrlAuthenticationEntryPoint;
import org.springframework.security.web.context.NullSecurityContextRepository;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.web.servlet.ModelAndView;

/** The console's pages need a session, and its forms a CSRF token. A bearer token does not count here. */
@Configuration(proxyBeanMethods = false)
class PageSecurity {
    static final String SIGN_IN = "/sign-in";
    static final List<String> FILES = List.of("/assets/**", "/favicon.ico");

    private static final String CONTENT_POLICY = "default-src 'none'; script-src 'self'; style-src 'self';"
            + " img-src 'self'; font-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none';"
            + " frame-ancestors 'none'";

    @Bean
    @Order(2)
    SecurityFilterChain pages(
            HttpSecurity http, SignIns signIns, PasswordSignIn passwords, ObjectProvider<ProviderSignIn> provider) {
        provider.ifAvailable(configured -> configured.addTo(http));
        return http.addFilterBefore(new CallerFilter(signIns::callerOf, PageSecurity::unavailable), CsrfFilter.class)
                // The session holds a ticket and no roles, so that a change of roles applies at once.
                .securityContext(context -> context.securityContextRepository(new NullSecurityContextRepository()))
                .authenticationProvider(passwords)
                .formLogin(form -> form.loginPage(SIGN_IN)
                        .authenticationDetailsSource(request -> request)
                        .successHandler(passwords::succeed)
                        .failureHandler(signIns::refuse))
                .logout(signOut -> signOut.logoutUrl("/sign-out").logoutSuccessUrl(SIGN_IN + "?signed-out"))
                .requestCache(requests -> requests.requestCache(signIns.wantedPages()))
                .authorizeHttpRequests(
                        requests -> requests.dispatcherTypeMatchers(DispatcherType.ERROR, DispatcherType.ASYNC)
                                .permitAll()
                                .requestMatchers(SIGN_IN)
                                .permitAll()
                                .requestMatchers(FILES.toArray(String[]::new))
                                .permitAll()
                                .anyRequest()
                                .authenticated())
                .exceptionHandling(
                        failures -> failures.authenticationEntryPoint(new LoginUrlAuthenticationEntryPoint(SIGN_IN))
                                .accessDeniedHandler(PageSecurity::staleForm))
                .headers(headers -> headers.contentSecurityPolicy(policy -> policy.policyDirectives(CONTENT_POLICY))
                        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN)))
                .build();
    }

    /** Most forms that lack their token were only left open until the session ended. */
    private static void staleForm(HttpServletRequest request, HttpServletResponse response, AccessDeniedException cause)
            throws IOException {
        if (SecurityContextHolder.getContext().getAuthentication() == null) {
            response.sendRedirect(SignInFailure.EXPIRED.page());
        } else {
            response.sendError(HttpServletResponse.SC_FORBIDDEN);
        }
    }

    private static @Nullable ModelAndView unavailable(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception failure) {
        try {
            if (failure instanceof RequestRefused) {
                request.getSession().invalidate();
                response.sendRedirect(SignInFailure.ALTERED.page());
            } else {
                response.sendError(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
            }
            return null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
