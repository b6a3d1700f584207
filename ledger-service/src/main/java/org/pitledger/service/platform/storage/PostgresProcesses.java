package org.pitledger.service.platform.storage;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** The processes that run one data folder's own copy of PostgreSQL. A process id alone might since be another's. */
record PostgresProcesses(String programsPrefix) {

    private static final int MAX_POLLS = 600;
    private static final Duration POLL_INTERVAL = Duration.ofMillis(100);

    static PostgresProcesses of(DataFolder folder) throws IOException {
        return new PostgresProcesses(folder.path().toRealPath() + "/postgres-");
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
        return process.info()
                .command()
                .filter(command ->
                        command.startsWith(programsPrefix) && command.matches(".*/bin/(postgres|pg_ctl|initdb)"))
                .isPresent();
    }
}
