package org.pitledger.service.platform.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** The processes that run one data folder's PostgreSQL. A process id alone might since be another's. */
record PostgresProcesses(Path folder) {
    static final List<String> PROGRAMS = List.of("postgres", "pg_ctl", "initdb");

    private static final int MAX_POLLS = 600;
    private static final Duration POLL_INTERVAL = Duration.ofMillis(100);

    static PostgresProcesses of(DataFolder folder) throws IOException {
        return new PostgresProcesses(folder.path().toRealPath());
    }

    boolean include(String pid) {
        return pid.matches("\\d{1,10}")
                && ProcessHandle.of(Long.parseLong(pid)).filter(this::isOne).isPresent();
    }

    /** Only for whoever holds the folder's lock. The next start recovers from the write-ahead log. */
    void endAll() throws IOException {
        for (int poll = 0; poll < MAX_POLLS; poll++) {
            List<ProcessHandle> left =
                    ProcessHandle.allProcesses().filter(this::isOne).toList();
            if (left.isEmpty()) {
                return;
            }
            left.forEach(ProcessHandle::destroyForcibly);
            LockSupport.parkNanos(POLL_INTERVAL.toNanos());
        }
        throw new IOException("processes of its last run do not end");
    }

    private boolean isOne(ProcessHandle process) {
        // Linux marks a program that a package's upgrade has replaced while it runs.
        String program = process.info().command().orElse("").replaceFirst(" \\(deleted\\)$", "");
        return PROGRAMS.contains(program.substring(program.lastIndexOf('/') + 1))
                && (program.startsWith(folder + "/postgres-") || worksInTheFolder(process));
    }

    /** The system's programs may also run other servers, so only the working folder tells. That takes Linux. */
    private boolean worksInTheFolder(ProcessHandle process) {
        try {
            Path place = Files.readSymbolicLink(Path.of("/proc", Long.toString(process.pid()), "cwd"));
            return folder.equals(place.getParent())
                    && String.valueOf(place.getFileName())
                            .matches("postgres(\\.draft|\\.restoring|-programs-system)?( \\(deleted\\))?");
        } catch (IOException endedOrAnothers) {
            return false;
        }
    }
}
