package org.pitledger.benchmarks;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Senders, each of which waits for its answer before it sends again. */
final class Senders {
    private Senders() {}

    /** Stores the requests from so many clients, and gives the events stored a second. */
    static double rate(int clients, List<Request> requests, Store store) throws Exception {
        List<Callable<Request>> sends = requests.stream()
                .<Callable<Request>>map(request -> () -> {
                    store.store(request);
                    return request;
                })
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(clients);
        try {
            long start = System.nanoTime();
            for (Future<Request> sent : threads.invokeAll(sends)) {
                sent.get();
            }
            return Request.eventsIn(requests) / Stopwatch.since(start);
        } finally {
            threads.shutdownNow();
        }
    }

    /** Returns once the request's events are durable. */
    @FunctionalInterface
    interface Store {
        void store(Request request) throws Exception;
    }
}
