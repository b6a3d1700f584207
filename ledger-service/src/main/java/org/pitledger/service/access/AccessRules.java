package org.pitledger.service.access;

import jakarta.servlet.DispatcherType;
import org.pitledger.service.web.Problem;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Everything but the health probes needs a token. */
@Configuration(proxyBeanMethods = false)
class AccessRules implements WebMvcConfigurer {

    @Bean
    SecurityFilterChain tokens(
            HttpSecurity http,
            OwnerToken owner,
            @Qualifier("handlerExceptionResolver") HandlerExceptionResolver problems) {
        return http.addFilterBefore(new BearerTokenFilter(owner), AnonymousAuthenticationFilter.class)
                .authorizeHttpRequests(requests -> requests.dispatcherTypeMatchers(DispatcherType.ERROR)
                        .permitAll()
                        .requestMatchers("/actuator/health/readiness", "/actuator/health/liveness")
                        .permitAll()
                        .anyRequest()
                        .authenticated())
                .exceptionHandling(failures -> failures.authenticationEntryPoint((request, response, cause) ->
                        problems.resolveException(request, response, null, unknownCaller())))
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                // A browser never adds a bearer token by itself, so another site cannot forge a request.
                .csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .build();
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new RouteGuard()).excludePathPatterns("/error");
    }

    private static Problem unknownCaller() {
        Problem problem = new Problem(
                HttpStatus.UNAUTHORIZED,
                "unauthorized",
                "Send a valid token as \"Authorization: Bearer TOKEN\". The owner's is in the data folder, in owner.token.");
        problem.getHeaders().set(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        return problem;
    }
}
