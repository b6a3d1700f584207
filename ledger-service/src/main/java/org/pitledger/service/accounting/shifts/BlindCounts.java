package org.pitledger.service.accounting.shifts;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitledger.books.History;
import org.pitledger.books.accounts.ShiftAccount;
import org.pitledger.books.accounts.ShiftTally;
import org.pitledger.schemas.events.ShiftFact.DropCounted;
import org.pitledger.service.access.OwnerToken;
import org.pitledger.service.access.User;
import org.pitledger.service.access.Users;
import org.pitledger.service.log.Histories;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.Role;
import org.springframework.stereotype.Component;

/** Says which shifts are sealed from a reader: one other person has counted the drop, and the reader could count it too. */
@Component
public class BlindCounts {
    private final Users users;
    private final Histories histories;

    BlindCounts(Users users, Histories histories) {
        this.users = users;
        this.histories = histories;
    }

    /** Only people's counts are sealed: a table system that sends one count for each shift may never send another. */
    public Predicate<ShiftAccount> sealedFrom(Caller reader) {
        if (!reader.has(Role.ACCOUNTING)) {
            return shift -> false;
        }
        Set<String> others = Stream.concat(users.all().stream().map(User::id), Stream.of(OwnerToken.OWNER.person()))
                .filter(person -> !person.equals(reader.person()))
                .collect(Collectors.toSet());
        return shift -> {
            List<String> counters = shift.lastCounts().stream()
                    .map(DropCounted::counter)
                    .distinct()
                    .toList();
            return counters.size() == 1 && !shift.hasFinalDrop() && others.contains(counters.get(0));
        };
    }

    /** Takes a round too, which is never sealed. */
    public boolean isSealed(History history, Caller reader) {
        return history.isShift() && sealedFrom(reader).test(new ShiftTally(history, histories.calendar()).account());
    }
}
