import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import tools.jackson.databind.json.JsonMapper;

/** Sends one round as a table system would: {@code http URL FILE}, or {@code kafka BROKER FILE}. */
public class TableSystem {
    public static void main(String[] arguments) throws Exception {
        List<String> events = Files.readAllLines(Path.of(arguments[2]));
        if (arguments[0].equals("http")) {
            System.out.println(sendOverHttp(arguments[1], events));
        } else {
            String round = JsonMapper.shared().readTree(events.get(0)).get("stream").asString();
            sendOverKafka(arguments[1], round, events);
            System.out.println(awaitVerdict(arguments[1], round));
        }
    }

    /** Requests are idempotent, so whenever the outcome is in doubt, it sends again. */
    static String sendOverHttp(String ledger, List<String> events) throws InterruptedException {
        HttpClient http = HttpClient.newHttpClient();
        HttpRequest request = HttpRequest.newBuilder(URI.create(ledger + "/api/v1/events"))
                .header("Authorization", "Bearer " + System.getenv("PITLEDGER_TOKEN"))
                .header("Content-Type", "application/x-ndjson")
                .timeout(Duration.ofSeconds(30))
                .POST(HttpRequest.BodyPublishers.ofString(String.join("\n", events)))
                .build();
        for (int tries = 0; tries < 30; tries++) {
            try {
                var answer = http.send(request, HttpResponse.BodyHandlers.ofString());
                if (answer.statusCode() < 500 && answer.statusCode() != 429) {
                    return answer.statusCode() + " " + answer.body();
                }
            } catch (IOException noAnswer) {
                System.err.println("No answer: " + noAnswer);
            }
            Thread.sleep(2_000);
        }
        return "The ledger is away. Keep the events, and send them later.";
    }

    /** The key keeps a round's events on one partition, and so in order. */
    static void sendOverKafka(String broker, String round, List<String> events) throws Exception {
        Map<String, Object> settings = Map.of("bootstrap.servers", broker, "enable.idempotence", true, "acks", "all");
        try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
            for (String event : events) {
                producer.send(new ProducerRecord<>("pitledger.events", round, event)).get();
            }
        }
    }

    /** This is a reader's side: a real table system has no right to the outgoing topics. */
    static String awaitVerdict(String broker, String round) {
        Map<String, Object> settings = Map.of(
                "bootstrap.servers", broker,
                "group.id", "example",
                "auto.offset.reset", "earliest",
                "enable.auto.commit", false);
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            consumer.subscribe(List.of("pitledger.verdicts"));
            for (long end = System.currentTimeMillis() + 120_000; System.currentTimeMillis() < end; ) {
                for (var verdict : consumer.poll(Duration.ofSeconds(1))) {
                    if (round.equals(verdict.key())) {
                        return verdict.value();
                    }
                }
            }
            return "No verdict came. See bin/ledger refused.";
        }
    }
}
