package org.pitledger.service.platform.overload;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.tomcat.util.net.AbstractEndpoint.Handler.SocketState;
import org.apache.tomcat.util.net.NioEndpoint.NioSocketWrapper;

/**
 * Discards the rest of a refused request as it arrives, with no worker waiting for it. Closing at once would reset the
 * connection, and a sender that is still writing would never read why it was refused (RFC 9112, section 9.6).
 */
final class LingeringClose {
    private static final Duration IDLE_TIMEOUT = Duration.ofSeconds(10);
    private static final int READ_BYTES = 64 * 1024;
    private static final int MAX_READS_AT_ONCE = 16;

    private final Duration timeout;

    /** Weak, since Tomcat closes a silent connection without telling. */
    private final Map<NioSocketWrapper, Long> deadlines = Collections.synchronizedMap(new WeakHashMap<>());

    LingeringClose(Duration timeout) {
        this.timeout = timeout;
    }

    SocketState begin(NioSocketWrapper socket) {
        deadlines.put(socket, System.nanoTime() + timeout.toNanos());
        socket.setReadTimeout(IDLE_TIMEOUT.toMillis());
        try {
            socket.getSocket().getIOChannel().shutdownOutput();
        } catch (IOException gone) {
            return SocketState.CLOSED;
        }
        return discardInput(socket);
    }

    boolean includes(NioSocketWrapper socket) {
        return deadlines.containsKey(socket);
    }

    /** {@code OPEN} has Tomcat call again once more has arrived. */
    SocketState discardInput(NioSocketWrapper socket) {
        Long deadline = deadlines.get(socket);
        if (deadline == null || System.nanoTime() - deadline > 0) {
            return SocketState.CLOSED;
        }
        ByteBuffer discarded = ByteBuffer.allocate(READ_BYTES);
        try {
            int read = 1;
            for (int i = 0; i < MAX_READS_AT_ONCE && read > 0; i++) {
                read = socket.read(false, discarded.clear());
            }
            return read < 0 ? SocketState.CLOSED : SocketState.OPEN;
        } catch (IOException ended) {
            return SocketState.CLOSED;
        }
    }
}
