package org.pitledger.service.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Connections to a test's own node that begin a request, and then trickle its rest or leave its answer unread. */
public final class SlowClients implements AutoCloseable {
    public static final String JSON_LINES = "Content-Type: application/x-ndjson";
    public static final String FORM = "Content-Type: application/x-www-form-urlencoded";

    private static final int TRICKLE_MILLIS = 250;
    private static final int TIMEOUT_MILLIS = 120_000;
    private static final int SMALL_WINDOW_BYTES = 1024;

    private final Api node;
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final List<Socket> trickling = new CopyOnWriteArrayList<>();
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();

    public SlowClients(Api node) {
        this.node = node;
        clock.scheduleWithFixedDelay(this::trickle, TRICKLE_MILLIS, TRICKLE_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** A request's line and headers, with the caller's token. */
    public String head(String methodAndPath, String... headers) {
        StringBuilder head = new StringBuilder(methodAndPath + " HTTP/1.1\r\n");
        head.append("Host: %s\r\n".formatted(node.address().getAuthority()));
        head.append("Authorization: Bearer %s\r\n".formatted(node.token()));
        for (String header : headers) {
            head.append(header).append("\r\n");
        }
        return head + "\r\n";
    }

    /** Each sends this, and then a space four times a second. */
    public SlowClients trickle(int count, String start) {
        for (int i = 0; i < count; i++) {
            trickling.add(open(start));
        }
        return this;
    }

    /** Each sends this, and then neither writes nor reads. */
    public SlowClients stall(int count, String start) {
        for (int i = 0; i < count; i++) {
            open(start);
        }
        return this;
    }

    public Socket open(String start) {
        try {
            var socket = new Socket();
            sockets.add(socket);
            socket.setReceiveBufferSize(SMALL_WINDOW_BYTES);
            socket.setSoTimeout(TIMEOUT_MILLIS);
            socket.connect(new InetSocketAddress(
                    node.address().getHost(), node.address().getPort()));
            socket.getOutputStream().write(start.getBytes(UTF_8));
            return socket;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** How many can still write. */
    public int stillTrickling() {
        return trickling.size();
    }

    /** What each was sent, up to the end of the node's side of the connection. */
    public List<String> answers() {
        return sockets.stream().map(SlowClients::answer).toList();
    }

    @Override
    public void close() {
        clock.shutdownNow();
        for (Socket socket : sockets) {
            try {
                socket.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private static String answer(Socket socket) {
        try {
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void trickle() {
        for (Socket socket : trickling) {
            try {
                socket.getOutputStream().write(' ');
            } catch (IOException disconnected) {
                trickling.remove(socket);
            }
        }
    }
}
