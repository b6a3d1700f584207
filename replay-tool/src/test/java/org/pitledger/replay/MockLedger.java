package org.pitledger.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;

/** A ledger on loopback that answers as a test tells it to, for the faults that a real one will not show on demand. */
public final class MockLedger implements AutoCloseable {
    static final String TOKEN = "s3cret";

    private static final int MAX_PAGE_SIZE = 1_500;

    final List<String> log = new CopyOnWriteArrayList<>();
    final List<String> requests = new CopyOnWriteArrayList<>();
    final List<String> posted = new CopyOnWriteArrayList<>();

    private final Queue<Reply> script = new ConcurrentLinkedQueue<>();
    private final HttpServer server;

    public MockLedger() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::handle);
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** Scripts the next unscripted request's answer, in JSON with single quotes. */
    public MockLedger answers(int status, String body) {
        script.add((exchange, sent) -> reply(exchange, status, body.replace('\'', '"')));
        return this;
    }

    public MockLedger answersAsUsual() {
        script.add(this::asUsual);
        return this;
    }

    public MockLedger cutsItsAnswerOff() {
        script.add((exchange, sent) -> {
            exchange.sendResponseHeaders(200, 100);
            exchange.getResponseBody().write('{');
            exchange.getResponseBody().flush();
            throw new IOException("the server drops the connection");
        });
        return this;
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void handle(HttpExchange exchange) throws IOException {
        String sent = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
        requests.add(exchange.getRequestMethod() + " " + exchange.getRequestURI());
        if (!("Bearer " + TOKEN).equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
            reply(exchange, 401, "{\"code\":\"unauthorized\"}");
        } else {
            Objects.requireNonNullElse(script.poll(), (Reply) this::asUsual).to(exchange, sent);
        }
    }

    private void asUsual(HttpExchange exchange, String sent) throws IOException {
        switch (exchange.getRequestURI().getPath()) {
            case "/api/v1/status" -> reply(exchange, 200, "{\"events\":" + log.size() + "}");
            case "/api/v1/log/outline" -> reply(exchange, 200, "{\"corrected\":[]}");
            case "/api/v1/log/entries" -> {
                String[] query = exchange.getRequestURI().getQuery().split("[&=]");
                reply(
                        exchange,
                        200,
                        log.stream()
                                .skip(Long.parseLong(query[1]))
                                .limit(Math.min(MAX_PAGE_SIZE, Long.parseLong(query[3])))
                                .map(entry -> entry + "\n")
                                .collect(Collectors.joining()));
            }
            case "/api/v1/events" -> {
                posted.add(sent);
                reply(exchange, 200, "{\"accepted\":" + sent.lines().count() + ",\"duplicates\":0}");
            }
            default -> reply(exchange, 404, "<html>Not here</html>");
        }
    }

    private static void reply(HttpExchange exchange, int status, String body) throws IOException {
        byte[] bytes = body.getBytes(UTF_8);
        exchange.getResponseHeaders().add("Location", "/elsewhere");
        exchange.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
        try (exchange) {
            exchange.getResponseBody().write(bytes);
        }
    }

    private interface Reply {
        void to(HttpExchange exchange, String sent) throws IOException;
    }
}
