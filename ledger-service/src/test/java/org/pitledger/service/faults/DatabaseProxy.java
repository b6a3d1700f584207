package org.pitledger.service.faults;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.pitledger.service.platform.storage.DatabaseLogin;

/** A loopback proxy between one node and its PostgreSQL, whose port may change, and cuts their connections. */
final class DatabaseProxy implements AutoCloseable {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    private static final int BACKLOG = 100;

    private final IntSupplier databasePort;
    private final Function<String, Optional<CommitCutter>> cutters;
    private final ServerSocket listener;
    private final Set<ProxiedConnection> links = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    /** Consults {@code cutters} on each transaction that is about to commit. */
    DatabaseProxy(IntSupplier databasePort, Function<String, Optional<CommitCutter>> cutters) {
        this.databasePort = databasePort;
        this.cutters = cutters;
        try {
            listener = new ServerSocket(0, BACKLOG, LOOPBACK);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        threads.execute(this::accept);
    }

    /** The same login by way of this proxy, and in the clear so that the proxy can follow it. */
    DatabaseLogin inFrontOf(DatabaseLogin direct) {
        String url = direct.url().replaceFirst(":\\d+/", ":" + listener.getLocalPort() + "/");
        return new DatabaseLogin(url + "?sslmode=disable", direct.user(), direct.password());
    }

    void cutAll() {
        links.forEach(ProxiedConnection::cut);
    }

    Optional<CommitCutter> cutterFor(String transaction) {
        return cutters.apply(transaction);
    }

    @Override
    public void close() {
        ProxiedConnection.drop(listener);
        cutAll();
        threads.shutdownNow();
    }

    private void accept() {
        try {
            while (true) {
                connect(listener.accept());
            }
        } catch (IOException closed) {
            cutAll();
        }
    }

    private void connect(Socket service) {
        try {
            var link = new ProxiedConnection(this, service, new Socket(LOOPBACK, databasePort.getAsInt()));
            links.add(link);
            threads.execute(link::carryAnswers);
            threads.execute(() -> {
                link.carryRequests();
                links.remove(link);
            });
        } catch (IOException databaseIsDown) {
            ProxiedConnection.drop(service);
        }
    }
}
