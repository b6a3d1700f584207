package org.pitledger.service.platform.overload;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Uploads and bulk reads queue separately, so that an audit holds up no import, and neither holds up a table. */
@Configuration(proxyBeanMethods = false)
class LargeRequestLimits implements WebMvcConfigurer {

    private static final long SMALL_BODY_BYTES = 64 * 1024;
    private static final long HEAP_PER_REQUEST = 128L * 1024 * 1024;

    /** More would gain nothing from one appender, and bulk reads would leave it no connection. */
    private static final int MAX_CONCURRENT = 8;

    private final StalledClients clients;

    LargeRequestLimits(StalledClients clients) {
        this.clients = clients;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        int atOnce =
                (int) Math.max(2, Math.min(MAX_CONCURRENT, Runtime.getRuntime().maxMemory() / HEAP_PER_REQUEST));
        // Last, so that a caller without the role takes no permit.
        registry.addInterceptor(new ConcurrencyLimiter(atOnce, LargeRequestLimits::mayHaveLargeBody, clients))
                .excludePathPatterns("/error")
                .order(Ordered.LOWEST_PRECEDENCE);
        registry.addInterceptor(new ConcurrencyLimiter(atOnce, request -> true, clients))
                .addPathPatterns("/api/v1/log/entries", "/api/v1/reports/**", "/api/v1/accounts/**")
                .order(Ordered.LOWEST_PRECEDENCE);
    }

    private static boolean mayHaveLargeBody(HttpServletRequest request) {
        return request.getContentLengthLong() > SMALL_BODY_BYTES
                || request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null;
    }
}
