package org.pitledger.broker;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/**
 * Takes a folder and a port, prints {@code ready}, and serves until standard input ends, so it dies with its parent.
 */
public final class Broker {
    private static final String CLUSTER = "cGl0bGVkZ2VyLWJyb2tlcg";

    private Broker() {}

    public static void main(String[] arguments) {
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "warn");
        try {
            serve(arguments[0], Integer.parseInt(arguments[1]));
        } catch (Exception e) {
            System.err.println("The broker failed: " + e);
            // Kafka's threads would keep the process alive.
            Runtime.getRuntime().halt(1);
        }
    }

    private static void serve(String folder, int port) throws Exception {
        format(folder);
        var server = new KafkaRaftServer(KafkaConfig.fromProps(settings(folder, port), false), Time.SYSTEM);
        server.startup();
        // Ctrl-C reaches the parent too, whose clients should get to leave first.
        var stopped = new CompletableFuture<Boolean>();
        Runtime.getRuntime()
                .addShutdownHook(new Thread(() ->
                        stopped.completeOnTimeout(false, 30, TimeUnit.SECONDS).join()));
        System.out.println("ready");
        System.in.transferTo(OutputStream.nullOutputStream());
        server.shutdown();
        stopped.complete(true);
        System.exit(0);
    }

    private static void format(String folder) throws Exception {
        new Formatter()
                .setPrintStream(System.err)
                .setNodeId(1)
                .setClusterId(CLUSTER)
                .addDirectory(folder)
                .setMetadataLogDirectory(folder)
                .setControllerListenerName("CONTROLLER")
                .setReleaseVersion(MetadataVersion.latestProduction())
                .setIgnoreFormatted(true)
                .run();
    }

    private static Properties settings(String folder, int port) throws IOException {
        String controller = "127.0.0.1:" + freePort();
        var settings = new Properties();
        settings.setProperty("process.roles", "broker,controller");
        settings.setProperty("node.id", "1");
        settings.setProperty("log.dirs", folder);
        settings.setProperty("listeners", "PLAINTEXT://127.0.0.1:%d,CONTROLLER://%s".formatted(port, controller));
        settings.setProperty("controller.listener.names", "CONTROLLER");
        settings.setProperty("controller.quorum.voters", "1@" + controller);
        settings.setProperty("offsets.topic.replication.factor", "1");
        settings.setProperty("offsets.topic.num.partitions", "1");
        settings.setProperty("transaction.state.log.replication.factor", "1");
        settings.setProperty("transaction.state.log.min.isr", "1");
        settings.setProperty("transaction.state.log.num.partitions", "1");
        settings.setProperty("group.initial.rebalance.delay.ms", "0");
        settings.setProperty("log.cleaner.dedupe.buffer.size", "2097152");
        return settings;
    }

    private static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
