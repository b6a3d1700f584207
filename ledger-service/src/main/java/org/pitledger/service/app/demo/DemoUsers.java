package org.pitledger.service.app.demo;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pitledger.service.access.OwnerToken;
import org.pitledger.service.access.Users;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.RandomSecrets;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Adds a user for each job, and a second where the job needs two people. All share one password, made for this demo. */
@Component
@ConditionalOnProperty(DemoWeek.SETTING)
@Order(1)
class DemoUsers implements ApplicationRunner {
    private static final String PASSWORD_FILE = "demo.password";
    private static final List<Staff> STAFF = List.of(
            new Staff("sim-surveillance", Role.SURVEILLANCE, "finds hands and works disputes"),
            new Staff("sim-supervisor", Role.SURVEILLANCE, "approves their corrections"),
            new Staff("sim-accounting", Role.ACCOUNTING, "ties out the shifts"),
            new Staff("sim-counter", Role.ACCOUNTING, "makes the second count"),
            new Staff("sim-auditor", Role.AUDITOR, "reads everything and changes nothing"),
            new Staff("sim-admin", Role.ADMIN, "manages people and tables"));

    private final Users users;
    private final String password;

    DemoUsers(Users users, DataFolder folder) {
        this.users = users;
        this.password = folder.keep(PASSWORD_FILE, () -> RandomSecrets.ofBytes(12));
    }

    @Override
    public void run(ApplicationArguments arguments) {
        for (Staff staff : STAFF) {
            if (users.find(staff.id()).isEmpty()) {
                users.add(staff.id(), staff.id(), Set.of(staff.role()), password, OwnerToken.OWNER);
            }
        }
    }

    /** Whole lines that say who can sign in, and how. */
    String introduction() {
        return "Sign in there with the password " + password + " as any of:\n"
                + STAFF.stream()
                        .map(staff -> "    %-17s %s\n".formatted(staff.id(), staff.job()))
                        .collect(Collectors.joining());
    }

    private record Staff(String id, Role role, String job) {}
}
