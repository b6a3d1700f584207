package org.pitledger.service.platform.overload;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.apache.coyote.Processor;
import org.apache.coyote.http11.Http11NioProtocol;
import org.apache.coyote.http11.Http11Processor;
import org.apache.tomcat.util.net.AbstractEndpoint.Handler.SocketState;
import org.apache.tomcat.util.net.NioEndpoint.NioSocketWrapper;
import org.apache.tomcat.util.net.SocketWrapperBase;
import org.jspecify.annotations.Nullable;

/**
 * Tomcat's HTTP/1.1, with each worker's turn shown to {@link StalledClients}. A filter would miss what Tomcat reads and
 * writes by itself: headers, forms and the end of each answer. Public, since Tomcat makes it from its name.
 */
public final class WatchedHttpProtocol extends Http11NioProtocol {
    private @Nullable StalledClients clients;
    private @Nullable LingeringClose lingering;

    void watchWith(StalledClients watcher) {
        clients = watcher;
        lingering = new LingeringClose(watcher.timeout());
    }

    @Override
    protected Processor createProcessor() {
        return new WatchedProcessor(requireNonNull(clients), requireNonNull(lingering));
    }

    private final class WatchedProcessor extends Http11Processor {
        private final StalledClients clients;
        private final LingeringClose lingering;

        WatchedProcessor(StalledClients clients, LingeringClose lingering) {
            super(WatchedHttpProtocol.this, WatchedHttpProtocol.this.getAdapter());
            this.clients = clients;
            this.lingering = lingering;
        }

        @Override
        public SocketState service(SocketWrapperBase<?> connection) throws IOException {
            var socket = (NioSocketWrapper) connection;
            if (lingering.includes(socket)) {
                return lingering.discardInput(socket);
            }
            var client = new ServedClient(socket, request);
            SocketState next;
            clients.begin(client);
            try {
                next = super.service(socket);
            } finally {
                clients.end();
            }
            if (next == SocketState.LONG && headersAreOverdue()) {
                clients.countDisconnect();
                return SocketState.CLOSED;
            }
            return next == SocketState.CLOSED && client.wasRefusedUnread() ? lingering.begin(socket) : next;
        }

        /** Headers that trickle hold no worker, but they do hold a connection and its buffers. */
        private boolean headersAreOverdue() {
            long began = request.getStartTimeNanos();
            return !isAsync()
                    && began != -1
                    && System.nanoTime() - began > clients.timeout().toNanos();
        }
    }
}
