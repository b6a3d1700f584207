package org.pitledger.service.access;

import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.platform.requests.Role;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.web.servlet.HandlerExceptionResolver;

/** The HTTP interface and the meters need a token, the health probes aside. A session does not count here. */
@Configuration(proxyBeanMethods = false)
class ApiSecurity {
    @Bean
    @Order(1)
    SecurityFilterChain api(
            HttpSecurity http,
            BearerTokens bearers,
            @Qualifier("handlerExceptionResolver") HandlerExceptionResolver problems) {
        return http.securityMatcher("/api/**", "/actuator/**")
                .addFilterBefore(new CallerFilter(bearers::callerOf, problems), AnonymousAuthenticationFilter.class)
                .authorizeHttpRequests(requests -> requests.requestMatchers(
                                "/actuator/health/readiness", "/actuator/health/liveness")
                        .permitAll()
                        .requestMatchers("/actuator/**")
                        .hasAnyAuthority(
                                Role.SURVEILLANCE.id(), Role.ACCOUNTING.id(), Role.AUDITOR.id(), Role.ADMIN.id())
                        .anyRequest()
                        .authenticated())
                .exceptionHandling(failures -> failures.authenticationEntryPoint((request, response, cause) ->
                                problems.resolveException(request, response, null, unknownCaller()))
                        .accessDeniedHandler((request, response, cause) -> problems.resolveException(
                                request,
                                response,
                                null,
                                RequestRefused.forbidden("A table's token may only send events."))))
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                // A browser never adds a bearer token by itself, so another site cannot forge a request.
                .csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .build();
    }

    private static RequestRefused unknownCaller() {
        return new RequestRefused(
                RequestRefused.Kind.UNKNOWN_CALLER,
                "unauthorized",
                "Send a token that has not expired or been revoked, as \"Authorization: Bearer TOKEN\"."
                        + " The owner's is in the data folder, in owner.token.");
    }
}
