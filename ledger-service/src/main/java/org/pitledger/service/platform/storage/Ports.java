package org.pitledger.service.platform.storage;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;

/** Finds a port for a server that the ledger starts. */
public final class Ports {
    private Ports() {}

    public static int freeOnLoopback() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw StartFailure.temporary("No port on 127.0.0.1 is free (%s).".formatted(e.getMessage()), e);
        }
    }
}
