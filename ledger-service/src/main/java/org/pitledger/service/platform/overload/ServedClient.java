package org.pitledger.service.platform.overload;

import java.io.IOException;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.apache.coyote.Request;
import org.apache.tomcat.util.net.NioEndpoint.NioSocketWrapper;

/** A connection for as long as one of the web server's workers serves it. {@link StalledClients} samples it. */
final class ServedClient {
    private static final long MIN_BYTES_PER_SECOND = 8 * 1024;
    private static final long CONTENDED_BYTES_PER_SECOND = 512 * 1024;

    private final NioSocketWrapper socket;
    private final SocketChannel channel;
    private final Request request;
    private final TransferLag behindMinimumPace = new TransferLag(MIN_BYTES_PER_SECOND);
    private final TransferLag behindContendedPace = new TransferLag(CONTENDED_BYTES_PER_SECOND);
    private long bytes;
    private boolean blocksWorker;
    private boolean disconnected;
    private boolean bodyUnread;
    private final Set<ConcurrencyLimiter> permits = new CopyOnWriteArraySet<>();

    ServedClient(NioSocketWrapper socket, Request request) {
        this.socket = socket;
        // Tomcat reuses the objects around the channel for other connections, but never the channel.
        this.channel = socket.getSocket().getIOChannel();
        this.request = request;
    }

    /** Charges the client for the interval if the worker is waiting for it, and never for the service's own work. */
    void sample(Duration interval) {
        // While a worker has the socket, Tomcat polls it only to end a blocking read or write.
        blocksWorker = socket.interestOpsHas(SelectionKey.OP_READ) || socket.interestOpsHas(SelectionKey.OP_WRITE);
        long total = request.getBytesRead() + request.getResponse().getContentWritten();
        // The counts start again with each request on the connection.
        long moved = total >= bytes ? total - bytes : total;
        bytes = total;
        Duration waited = blocksWorker ? interval : Duration.ZERO;
        behindMinimumPace.add(waited, moved);
        behindContendedPace.add(waited, moved);
    }

    boolean blocksWorker() {
        return blocksWorker;
    }

    boolean isStalledFor(Duration limit) {
        return blocksWorker && behindMinimumPace.exceeds(limit);
    }

    boolean isSlowFor(Duration limit) {
        return blocksWorker && behindContendedPace.exceeds(limit);
    }

    long bytes() {
        return bytes;
    }

    /** The limiters in which it holds a permit. They add and remove themselves. */
    Set<ConcurrencyLimiter> permits() {
        return permits;
    }

    /** Fails the worker's read or write. Closing is left to the worker, which is still using the socket's buffers. */
    void disconnect() {
        disconnected = true;
        try {
            // Output first, or the sender could get a 400 for its broken body, and take that as final.
            channel.shutdownOutput().shutdownInput();
        } catch (IOException alreadyClosed) {
            blocksWorker = false;
        }
    }

    boolean isDisconnected() {
        return disconnected;
    }

    /**
     * Tomcat reads a refused request's body to its end, on the worker, unless the request expected "100 Continue". Then
     * it answers "Connection: close" instead. Call this from a filter, where it is too late for a 100 to be sent.
     */
    void closeIfRefusedUnread() {
        request.setExpectation(true);
    }

    void requestEnded() {
        bodyUnread = request.getResponse().getStatus() >= 300 && !request.isFinished();
    }

    boolean wasRefusedUnread() {
        return bodyUnread;
    }
}
