package org.pitledger.service.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.FileSystemUtils;

/** Runs bin/replay as the archive holds it, and has Java say which flags it ended up with. */
class LaunchersTest {

    @TempDir
    Path folder;

    @Test
    void theReplayToolIsTunedUnlessJavaOptsSaysOtherwise() throws IOException {
        assertThat(flags("JAVA_OPTS", "-XX:MaxInlineLevel=9"))
                .contains("-XX:+UseSerialGC", "-XX:MaxTenuringThreshold=1", "-XX:FreqInlineSize=60")
                .contains("-XX:InlineSmallCode=400", "-XX:MaxInlineLevel=9");
    }

    @ParameterizedTest
    @ValueSource(strings = {"JAVA_OPTS", "JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS"})
    void anotherCollectorMayBeChosen(String variable) throws IOException {
        assertThat(flags(variable, "-XX:+UseParallelGC"))
                .contains("-XX:+UseParallelGC", "-XX:MaxInlineLevel=4")
                .doesNotContain("-XX:+UseSerialGC", "-XX:MaxTenuringThreshold=1");
    }

    private List<String> flags(String variable, String value) throws IOException {
        Path bin = Files.createDirectories(folder.resolve("card room/bin"));
        FileSystemUtils.copyRecursively(Path.of(System.getProperty("pitledger.checkout"), "bin"), bin);
        // Java opens the jar even when it is only asked for its version.
        Path jar = Files.createDirectories(bin.resolveSibling("lib")).resolve("pit-ledger-replay.jar");
        new JarOutputStream(Files.newOutputStream(jar), new Manifest()).close();
        var launcher = new ProcessBuilder("bash", bin.resolve("replay").toString()).redirectErrorStream(true);
        Map<String, String> environment = launcher.environment();
        environment.keySet().removeIf(name -> name.contains("JAVA_"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("JAVA_OPTS", "-XX:+PrintCommandLineFlags -version");
        environment.merge(variable, value, (own, more) -> more + " " + own);
        Process process = launcher.start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(said).isZero();
        return List.of(said.split("\\s+"));
    }
}
