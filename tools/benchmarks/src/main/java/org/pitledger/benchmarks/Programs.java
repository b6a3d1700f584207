package org.pitledger.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The checkout's launchers and the baselines' scripts, as processes that work in a scratch folder. */
record Programs(Path checkout, Path scratch) {

    ProcessBuilder ledger(String... arguments) {
        return command(checkout.resolve("bin/ledger").toString(), arguments);
    }

    ProcessBuilder replay(String... arguments) {
        return command(checkout.resolve("bin/replay").toString(), arguments);
    }

    ProcessBuilder node(String script, Path file) {
        ProcessBuilder node = command(
                "node",
                checkout.resolve("tools/benchmarks/baselines").resolve(script).toString(),
                file.toString());
        node.environment().put("NODE_PATH", scratch.resolve("node_modules").toString());
        return node;
    }

    ProcessBuilder command(String program, String... arguments) {
        List<String> words = new ArrayList<>(List.of(program));
        words.addAll(List.of(arguments));
        var builder = new ProcessBuilder(words).directory(scratch.toFile()).redirectError(Redirect.INHERIT);
        // A ledger of the user's own must never get the benchmark's events.
        builder.environment().keySet().removeIf(name -> name.matches("(SPRING|SERVER|PITLEDGER)_.*"));
        return builder;
    }

    static ProcessBuilder withHeap(String heap, ProcessBuilder launcher) {
        launcher.environment().merge("JAVA_OPTS", "-Xmx" + heap, (given, added) -> given + " " + added);
        return launcher;
    }

    /** Runs it to its end, which must have one of these exit statuses, and gives what it printed. */
    String output(ProcessBuilder program, int... statuses) throws IOException, InterruptedException {
        Path printed = scratch.resolve("output.txt");
        await(program.redirectOutput(printed.toFile()).start(), program, statuses);
        return Files.readString(printed);
    }

    static void await(Process process, ProcessBuilder program, int... statuses) throws InterruptedException {
        int status = process.waitFor();
        if (IntStream.of(statuses).noneMatch(allowed -> allowed == status)) {
            throw new IllegalStateException(program.command() + " ended with status " + status);
        }
    }
}
