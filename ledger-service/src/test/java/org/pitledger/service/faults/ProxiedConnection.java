package org.pitledger.service.faults;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;

/** One connection through the proxy. It reads just enough of PostgreSQL's protocol to know a commit, and of what. */
final class ProxiedConnection {
    private static final int PARSE = 'P';
    private static final int BIND = 'B';
    private static final int SYNC = 'S';
    private static final int PARAMETER_BYTES_KEPT = 200;
    /** Long enough for the sender's retry to be waiting behind the commit. */
    private static final int LATE_MILLIS = 400;

    private final DatabaseProxy proxy;
    private final Socket service;
    private final Socket database;
    private final Map<String, String> prepared = new HashMap<>();
    private final StringBuilder transaction = new StringBuilder();
    private final CountDownLatch answerLost = new CountDownLatch(1);
    private volatile boolean losingAnswers;

    ProxiedConnection(DatabaseProxy proxy, Socket service, Socket database) throws IOException {
        this.proxy = proxy;
        this.service = service;
        this.database = database;
        service.setTcpNoDelay(true);
        database.setTcpNoDelay(true);
    }

    static void drop(Closeable socket) {
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void cut() {
        drop(service);
        drop(database);
    }

    void carryAnswers() {
        byte[] buffer = new byte[64 * 1024];
        try {
            int length = database.getInputStream().read(buffer);
            while (length > 0 && !losingAnswers) {
                service.getOutputStream().write(buffer, 0, length);
                length = database.getInputStream().read(buffer);
            }
        } catch (IOException oneEndIsGone) {
            cut();
        }
        answerLost.countDown();
        if (!losingAnswers) {
            cut();
        }
    }

    void carryRequests() {
        try {
            var from = new DataInputStream(new BufferedInputStream(service.getInputStream()));
            var held = new ByteArrayOutputStream();
            // Only the first message has no type.
            copyBody(from, held);
            Optional<CommitCutter> tripped = Optional.empty();
            int type = 0;
            while (tripped.isEmpty() || type != SYNC) {
                if (tripped.isEmpty() && from.available() == 0) {
                    held.writeTo(database.getOutputStream());
                    held.reset();
                }
                type = from.readUnsignedByte();
                held.write(type);
                if (isCommit(type, copyBody(from, held))) {
                    tripped = proxy.cutterFor(transaction.toString());
                }
            }
            spring(tripped.get(), held.toByteArray());
        } catch (IOException oneEndIsGone) {
            cut();
        }
    }

    private void spring(CommitCutter cutter, byte[] commit) {
        losingAnswers = true;
        try {
            if (cutter.moment() == CommitCutter.Moment.AFTER) {
                deliver(commit);
            }
            cutter.meanwhile().strike(proxy);
            if (cutter.moment() == CommitCutter.Moment.LATE) {
                drop(service);
                Thread.sleep(LATE_MILLIS);
                deliver(commit);
            }
        } catch (InterruptedException | RuntimeException e) {
            cutter.triggered().completeExceptionally(e);
        } finally {
            cut();
            cutter.triggered().complete(proxy);
        }
    }

    private void deliver(byte[] commit) throws InterruptedException {
        try {
            database.getOutputStream().write(commit);
            answerLost.await();
        } catch (IOException databaseWasKilled) {
            cut();
        }
    }

    /** The driver sends a statement's text once, and from then on only its name. */
    private boolean isCommit(int type, byte[] body) {
        if (type == PARSE) {
            String[] nameAndSql = new String(body, ISO_8859_1).split("\0", 3);
            prepared.put(nameAndSql[0], nameAndSql[1]);
        }
        if (type != BIND) {
            return false;
        }
        String bound = new String(body, 0, Math.min(body.length, PARAMETER_BYTES_KEPT), ISO_8859_1);
        String sql = prepared.getOrDefault(bound.split("\0", 3)[1], "");
        if (sql.startsWith("BEGIN")) {
            transaction.setLength(0);
        }
        transaction.append(sql).append(bound);
        return sql.equals("COMMIT");
    }

    private static byte[] copyBody(DataInputStream from, ByteArrayOutputStream to) throws IOException {
        int length = from.readInt();
        byte[] body = new byte[length - Integer.BYTES];
        from.readFully(body);
        new DataOutputStream(to).writeInt(length);
        to.write(body);
        return body;
    }
}
