package org.pitledger.service.recording.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.StartFailure;

/** A real Kafka broker on loopback, for the demo and the tests. It is a separate process, with libraries of its own. */
public final class LocalBroker implements AutoCloseable {
    /** The system property in which the launcher says where those libraries are. */
    private static final String CLASS_PATH = "pitledger.brokerClassPath";

    private static final String LOG = "kafka.log";

    private final Process process;
    private final int port;

    private LocalBroker(Process process, int port) {
        this.process = process;
        this.port = port;
    }

    /** Returns once it takes requests. Its topics are kept in the folder, for the next start. */
    public static LocalBroker start(DataFolder folder, int port) {
        String classPath = System.getProperty(CLASS_PATH);
        if (classPath == null) {
            throw new StartFailure("The broker's libraries were not found; start it as bin/ledger demo --kafka.");
        }
        try {
            Process process = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx512m",
                            "-XX:+UseSerialGC",
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            classPath,
                            "org.pitledger.broker.Broker",
                            // Kafka would split a whole path at any comma.
                            "kafka",
                            Integer.toString(port))
                    .directory(folder.path().toFile())
                    .redirectError(Redirect.appendTo(folder.resolve(LOG).toFile()))
                    .start();
            if (process.inputReader(UTF_8).lines().noneMatch("ready"::equals)) {
                throw new IOException("see " + folder.resolve(LOG));
            }
            return new LocalBroker(process, port);
        } catch (IOException e) {
            throw new StartFailure("The local Kafka broker did not start: %s.".formatted(e.getMessage()), e);
        }
    }

    public String address() {
        return "127.0.0.1:" + port;
    }

    public ProcessHandle process() {
        return process.toHandle();
    }

    @Override
    public void close() {
        try {
            process.getOutputStream().close();
            process.waitFor(30, TimeUnit.SECONDS);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            process.destroyForcibly();
        }
    }
}
