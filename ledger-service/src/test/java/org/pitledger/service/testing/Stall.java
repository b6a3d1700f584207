package org.pitledger.service.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;

/** Freezes something for a while, with its connections left open, as a long pause of its machine would. */
final class Stall {
    private Stall() {}

    static void of(ProcessHandle process, Duration time) {
        between(() -> signal("STOP", process), time, () -> signal("CONT", process));
    }

    static void between(Runnable freeze, Duration time, Runnable thaw) {
        freeze.run();
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            thaw.run();
        }
    }

    /** The shell's own {@code kill}, since a small system has no program of that name. */
    private static void signal(String name, ProcessHandle process) {
        try {
            Process kill = new ProcessBuilder("sh", "-c", "kill -s " + name + " " + process.pid()).start();
            assertThat(kill.onExit().join().exitValue()).isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
