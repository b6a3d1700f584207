package org.pitledger.service.accounting.shifts;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitledger.books.History;
import org.pitledger.books.accounts.ShiftAccount;
import org.pitledger.books.accounts.ShiftTally;
import org.pitledger.service.access.OwnerToken;
import org.pitledger.service.access.User;
import org.pitledger.service.access.Users;
import org.pitledger.service.log.Histories;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.Role;
import org.springframework.stereotype.Component;

/** Says which counts are blind to a reader: another user has made the only count, and the reader could make the second. */
@Component
class BlindCounts {

    private final Users users;
    private final Histories histories;

    BlindCounts(Users users, Histories histories) {
        this.users = users;
        this.histories = histories;
    }

    /** Whether the caller is a person who counts drops, and so is bound by the count room's controls. */
    static boolean isCounter(Caller caller) {
        return caller.has(Role.ACCOUNTING) && !caller.system();
    }

    /** A count in a name that is no user's is never blind, since the system that sent it may never send a second. */
    Predicate<ShiftAccount> blindTo(Caller reader) {
        if (!isCounter(reader)) {
            return shift -> false;
        }
        Set<String> others = Stream.concat(users.all().stream().map(User::id), Stream.of(OwnerToken.OWNER.person()))
                .filter(person -> !person.equals(reader.person()))
                .collect(Collectors.toSet());
        return shift -> {
            List<String> counters = DropBox.of(shift).counters();
            return counters.size() == 1 && !shift.hasFinalDrop() && others.contains(counters.get(0));
        };
    }

    /** False for a round, and for a voided shift, which takes no more counts. */
    boolean isBlind(History history, Caller reader) {
        return isCounter(reader)
                && history.isShift()
                && !history.isVoidedShift()
                && blindTo(reader).test(new ShiftTally(history, histories.calendar()).account());
    }
}
