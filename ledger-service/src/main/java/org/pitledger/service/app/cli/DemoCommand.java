package org.pitledger.service.app.cli;

import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.Ledger;
import org.pitledger.service.app.demo.DemoWeek;
import org.pitledger.service.app.demo.DemoWelcome;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.Ports;
import org.pitledger.service.recording.kafka.KafkaSettings;
import org.pitledger.service.recording.kafka.LocalBroker;
import org.pitledger.service.recording.kafka.Topics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description = "Run the ledger on a simulated card room's week, with planted faults, until Ctrl-C.")
final class DemoCommand implements Runnable {

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where the demo is kept; delete it to start afresh. Default: ~/.local/share/pit-ledger/demo.")
    @Nullable
    Path data;

    @Option(names = "--kafka", description = "Also start a Kafka broker, and deal live rounds through it.")
    boolean kafka;

    @Mixin
    ServiceOptions options = new ServiceOptions();

    @Override
    public void run() {
        Map<String, Object> settings = options.settings();
        // Whatever the environment names, simulated hands never reach a real database or broker.
        settings.put("spring.datasource.url", "");
        settings.put(KafkaSettings.SERVERS, "");
        DataFolder folder = DataFolderChoice.demo(data);
        settings.put(
                DemoWeek.SETTING, DemoWeek.lastDay(folder, Clock.systemUTC()).toString());
        System.out.println("Starting the demo in " + folder.path());
        try (LocalBroker broker = kafka ? LocalBroker.start(folder, Ports.freeOnLoopback()) : null) {
            if (broker != null) {
                settings.put(KafkaSettings.LOCAL_BROKER, broker.address());
                System.out.printf(
                        "Kafka is at %s; the tables deal into %s once the week is recorded.%n",
                        broker.address(), Topics.EVENTS);
            }
            ForegroundRun.run(
                    () -> Ledger.start(folder, settings),
                    ledger -> System.out.print(
                            ledger.beans().getBean(DemoWelcome.class).text(ledger.address())));
        }
    }
}
