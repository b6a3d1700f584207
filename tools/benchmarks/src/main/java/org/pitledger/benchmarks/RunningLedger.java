package org.pitledger.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pitledger.service.platform.storage.DatabaseLogins;
import org.pitledger.service.platform.storage.Ports;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** {@code bin/ledger serve} in a heap of 512 MB. Its client is the JDK's blocking one, which leaves it most of the machine. */
final class RunningLedger implements AutoCloseable {
    private static final int TIMEOUT_SECONDS = 3_600;

    private final Programs programs;
    private final Path folder;
    private final String address;
    private final Process process;
    private final String ownerToken;
    private final String tableToken;

    RunningLedger(Programs programs, DatabaseLogins database) throws IOException, InterruptedException {
        int port = Ports.freeOnLoopback();
        this.programs = programs;
        this.folder = programs.scratch().resolve("ledger");
        this.address = "http://127.0.0.1:" + port;
        ProcessBuilder serve =
                Programs.withHeap("512m", programs.ledger("serve", "--data=" + folder, "--port=" + port));
        serve.environment().put("SPRING_DATASOURCE_URL", database.runtime().url());
        serve.environment().put("SPRING_DATASOURCE_USERNAME", database.runtime().user());
        serve.environment().put("SPRING_DATASOURCE_PASSWORD", database.runtime().password());
        serve.environment().put("SPRING_FLYWAY_USER", database.migrator().user());
        serve.environment().put("SPRING_FLYWAY_PASSWORD", database.migrator().password());
        this.process = serve.redirectOutput(Redirect.DISCARD).start();
        while (!isReady(address)) {
            if (!process.isAlive()) {
                throw new IllegalStateException("The ledger did not start.");
            }
            Thread.sleep(200);
        }
        this.ownerToken = Files.readString(folder.resolve("owner.token")).strip();
        this.tableToken = post("/tokens", ownerToken, "{\"name\":\"tables\",\"role\":\"table\"}".getBytes(UTF_8))
                .required("token")
                .asString();
    }

    /** Sends it as a table would, with a table's token. All of its events must be new. */
    void append(Request request) throws IOException {
        JsonNode receipt = post("/events", tableToken, request.body());
        if (receipt.path("accepted").asLong() != request.lines().size()) {
            throw new IllegalStateException("Not every event was stored: " + receipt);
        }
    }

    byte[] get(String route) throws IOException {
        return answer(open(route, ownerToken));
    }

    long figure(String route, String name) throws IOException {
        return JsonMapper.shared().readTree(get(route)).required(name).asLong();
    }

    long size() throws IOException {
        return figure("/status", "events");
    }

    void awaitCaughtUp() throws IOException, InterruptedException {
        long start = System.nanoTime();
        while (figure("/status", "behind") > 0) {
            if (Stopwatch.since(start) > TIMEOUT_SECONDS) {
                throw new IllegalStateException("The projections have not caught up in an hour.");
            }
            Thread.sleep(50);
        }
    }

    void rebuild() throws IOException, InterruptedException {
        post("/projections/rebuild", ownerToken, new byte[0]);
        awaitCaughtUp();
    }

    /** Audits it in a heap of 1 GB. The room has mispaid rounds, so status 1 is a clean audit. */
    void audit() throws IOException, InterruptedException {
        ProcessBuilder audit = programs.replay("audit", "--server=" + address, "--key=" + folder.resolve("log.vkey"));
        audit.environment().put("PITLEDGER_TOKEN", ownerToken);
        String said = programs.output(Programs.withHeap("1g", audit), 0, 1);
        if (!said.contains("The audit passes")) {
            throw new IllegalStateException("The audit did not pass: " + said);
        }
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    private JsonNode post(String route, String token, byte[] body) throws IOException {
        HttpURLConnection call = open(route, token);
        call.setRequestProperty("Content-Type", "application/json");
        call.setDoOutput(true);
        try (OutputStream out = call.getOutputStream()) {
            out.write(body);
        }
        return JsonMapper.shared().readTree(answer(call));
    }

    private HttpURLConnection open(String route, String token) throws IOException {
        HttpURLConnection call = connection(address + "/api/v1" + route);
        call.setRequestProperty("Authorization", "Bearer " + token);
        call.setRequestProperty("Accept", "*/*");
        return call;
    }

    private static byte[] answer(HttpURLConnection call) throws IOException {
        if (call.getResponseCode() >= HttpURLConnection.HTTP_BAD_REQUEST) {
            throw new IOException(
                    call.getURL() + ": " + new String(call.getErrorStream().readAllBytes(), UTF_8));
        }
        try (InputStream in = call.getInputStream()) {
            return in.readAllBytes();
        }
    }

    private static boolean isReady(String address) {
        try {
            return connection(address + "/actuator/health/readiness").getResponseCode() == HttpURLConnection.HTTP_OK;
        } catch (IOException notListening) {
            return false;
        }
    }

    private static HttpURLConnection connection(String url) throws IOException {
        return (HttpURLConnection) URI.create(url).toURL().openConnection();
    }
}
