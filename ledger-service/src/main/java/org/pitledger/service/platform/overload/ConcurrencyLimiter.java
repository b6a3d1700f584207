package org.pitledger.service.platform.overload;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.platform.requests.RequestRefused;
import org.springframework.web.servlet.HandlerInterceptor;

/** Serves a few requests of one kind at once, queues some more, and rejects the rest unread. */
final class ConcurrencyLimiter implements HandlerInterceptor {

    /** Each holds one of the web server's 200 threads, of which small requests need their share. */
    private static final int MAX_WAITING = 48;

    private static final Duration TIMEOUT = Duration.ofSeconds(10);

    private final Semaphore permits;
    private final Predicate<HttpServletRequest> mustQueue;
    private final StalledClients clients;

    ConcurrencyLimiter(int atOnce, Predicate<HttpServletRequest> mustQueue, StalledClients clients) {
        this.clients = clients;
        this.permits = new Semaphore(atOnce, true);
        this.mustQueue = mustQueue;
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws InterruptedException {
        if (!mustQueue.test(request)) {
            return true;
        }
        if (!awaitPermit()) {
            throw RequestRefused.unavailable("Too many large requests are being served. Send the same request again.");
        }
        clients.current().ifPresent(client -> client.permits().add(this));
        return true;
    }

    /** Spring calls this only for a request that {@link #preHandle} let through. */
    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        if (mustQueue.test(request)) {
            clients.current().ifPresent(client -> client.permits().remove(this));
            permits.release();
        }
    }

    int waiting() {
        return permits.getQueueLength();
    }

    private boolean awaitPermit() throws InterruptedException {
        return permits.getQueueLength() < MAX_WAITING && permits.tryAcquire(TIMEOUT.toSeconds(), TimeUnit.SECONDS);
    }
}
