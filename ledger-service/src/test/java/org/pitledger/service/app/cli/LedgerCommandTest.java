package org.pitledger.service.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LedgerCommandTest {
    @TempDir
    Path folder;

    @Test
    void aPortInUseGetsOneSentenceBeforeAnythingIsStored() throws IOException {
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String port = Integer.toString(taken.getLocalPort());

            assertThat(complaint("serve", "--port", port, "--data", folder.toString()))
                    .isEqualTo("Port " + port + " is already in use; choose another with --port.\n");
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFolderThatCannotBeWrittenGetsOneSentence() throws IOException {
        Path data = Files.createFile(folder.resolve("file")).resolve("data");

        assertThat(complaint("serve", "--port", "0", "--data", data.toString()))
                .startsWith("The data folder " + data + " cannot be written")
                .hasLineCount(1);
    }

    @Test
    void theDemoKeepsOutOfARealLedgersFolder() throws IOException {
        Files.writeString(folder.resolve("owner.token"), "pit_real");

        assertThat(complaint("demo", "--port", "0", "--data", folder.toString()))
                .contains("holds a real ledger");
    }

    @Test
    void aRealLedgerKeepsOutOfTheDemosFolder() throws IOException {
        Files.writeString(folder.resolve("demo.week"), "2026-03-08");

        assertThat(complaint("serve", "--port", "0", "--data", folder.toString()))
                .contains("simulated data");
    }

    @Test
    void aRestoreIsAcceptedOnlyWithAReasonAndInALedgersFolder() {
        assertThat(complaint("accept-restore", "--data", folder.toString(), "--reason", " "))
                .contains("what happened");
        assertThat(complaint("accept-restore", "--data", folder.toString(), "--reason", "Fire"))
                .contains("holds no ledger");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({
        "--zone, Seattle, America/Los_Angeles",
        "--day-starts, 25:00, 06:00",
        "--port, 70000, 0 to 65535",
        "--prot, 1, --help"
    })
    void aBadFlagIsExplained(String flag, String value, String hint) {
        assertThat(complaint("serve", "--data", folder.toString(), flag, value)).contains(hint);
    }

    @Test
    void whenAskedItExitsWith78WhereARestartCannotHelp() throws IOException {
        String data = folder.toString();
        Files.writeString(folder.resolve("demo.week"), "2026-03-08");

        assertThat(complaint(78, "serve", "--zone", "Seattle", "--sysexits")).contains("not a time zone");
        assertThat(complaint(78, "serve", "--sysexits", "--port", "0", "--data", data))
                .contains("simulated data");
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(complaint(2, "serve", "--sysexits", "--port", "" + taken.getLocalPort(), "--data", data))
                    .contains("already in use");
        }
    }

    private static String complaint(String... arguments) {
        return complaint(2, arguments);
    }

    private static String complaint(int status, String... arguments) {
        var said = new StringWriter();

        assertThat(LedgerCommand.commandLine()
                        .setErr(new PrintWriter(said, true))
                        .execute(arguments))
                .isEqualTo(status);
        return said.toString();
    }
}
