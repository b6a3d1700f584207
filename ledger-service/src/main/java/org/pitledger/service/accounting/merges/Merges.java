package org.pitledger.service.accounting.merges;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.NameFact;
import org.pitledger.schemas.events.NameKind;
import org.pitledger.service.log.Log;
import org.pitledger.service.names.ListedName;
import org.pitledger.service.names.NameList;
import org.pitledger.service.names.NameMove;
import org.pitledger.service.names.NameRecords;
import org.pitledger.service.names.TablesAndGames;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.InputType;
import org.pitledger.service.platform.requests.RequestRefused;
import org.springframework.stereotype.Component;

/**
 * Merges a name into another, and takes that back. The name resolves anew at once; its shifts and rounds move only as a
 * second person approves their amendments. Sending either request again proposes whatever is still missing.
 */
@Component
public class Merges {

    static final int MAX_RECORDS = 5_000;

    private final TablesAndGames names;
    private final NameRecords records;
    private final MergeAmendments amendments;
    private final MergeClashes clashes;
    private final Log log;

    Merges(TablesAndGames names, NameRecords records, MergeAmendments amendments, MergeClashes clashes, Log log) {
        this.names = names;
        this.records = records;
        this.amendments = amendments;
        this.clashes = clashes;
        this.log = log;
    }

    /** Both ids are exact. The target joins the list if it is not on it. */
    public MergeProgress merge(NameKind kind, String id, String into, @Nullable String reason, Caller admin) {
        ListedName name = names.get(kind, id);
        NameList list = names.recent(kind);
        if (!InputType.ID.accepts(into)) {
            throw RequestRefused.invalidField("into", InputType.ID.faultIn(into));
        }
        requireMovable(
                name, list.find(into).map(list::standingFor).map(ListedName::id).orElse(into));
        names.merge(name, into, reason, admin);
        return proposeMissing(kind, id, admin);
    }

    public MergeProgress unmerge(NameKind kind, String id, @Nullable String reason, Caller admin) {
        ListedName name = names.get(kind, id);
        LastMerge last = lastMerge(name)
                .orElseThrow(() -> RequestRefused.conflict("not-merged", id + " has never been merged."));
        names.unmerge(name, reason, admin);
        records.awaitCurrent();
        LastMerge undone = lastMerge(name).orElse(last);
        records.waitingMoves().stream()
                .filter(undone::covers)
                .forEach(move -> amendments.drop(move, undone.reason(), admin));
        return proposeMissing(kind, id, admin);
    }

    public MergeProgress progress(NameKind kind, String id) {
        ListedName name = names.get(kind, id);
        return plan(name)
                .map(plan -> {
                    int unproposed = plan.unproposed().size();
                    return new MergeProgress(
                            name, plan.merge().typedReason(), plan.from().size() - unproposed, unproposed);
                })
                .orElseGet(() -> new MergeProgress(name, null, 0, 0));
    }

    private void requireMovable(ListedName name, String target) {
        if (name.uses().shifts() + name.uses().videoRounds() > MAX_RECORDS) {
            throw RequestRefused.tooLarge(
                    "A merge moves at most 5,000 shifts and rounds. Retire " + name.id() + " instead.");
        }
        if (records.waitingMoves().stream()
                .anyMatch(move -> move.kind() == name.kind() && move.toId().equals(name.id()))) {
            throw RequestRefused.conflict(
                    "moves-waiting",
                    "Amendments that move records to " + name.id() + " are waiting. Have them decided first.");
        }
        if (name.kind() == NameKind.TABLE && !name.id().equals(target)) {
            clashes.requireNone(name.id(), target);
        }
    }

    private MergeProgress proposeMissing(NameKind kind, String id, Caller admin) {
        plan(names.get(kind, id)).ifPresent(plan -> {
            plan.proposed().stream()
                    .filter(NameMove::outdated)
                    .forEach(move -> amendments.drop(move, "It is outdated, and is proposed again.", admin));
            String reason = plan.merge().reason();
            plan.unproposed()
                    .forEach((stream, from) -> amendments.propose(stream, kind, from, plan.to(), reason, admin));
        });
        return progress(kind, id);
    }

    private Optional<Plan> plan(ListedName name) {
        return lastMerge(name).map(merge -> {
            Map<String, String> from = new LinkedHashMap<>();
            if (merge.undoing() == null) {
                records.under(name.kind(), name.id()).forEach(stream -> from.put(stream, name.id()));
            } else {
                records.standingMovesFrom(name.kind(), name.id()).stream()
                        .filter(merge::covers)
                        .forEach(move -> from.put(move.stream(), move.toId()));
            }
            String to = names.recent(name.kind()).standingFor(name).id();
            List<NameMove> proposed = records.waitingMoves().stream()
                    .filter(move ->
                            move.kind() == name.kind() && move.toId().equals(to) && from.containsKey(move.stream()))
                    .toList();
            return new Plan(merge, from, to, proposed);
        });
    }

    private Optional<LastMerge> lastMerge(ListedName name) {
        return LastMerge.of(name, log.stream(NameFact.STREAM));
    }

    /** {@code from} has the name that each record to be moved stands under, by its stream. */
    private record Plan(LastMerge merge, Map<String, String> from, String to, List<NameMove> proposed) {

        Map<String, String> unproposed() {
            Map<String, String> missing = new LinkedHashMap<>(from);
            proposed.stream().filter(move -> !move.outdated()).forEach(move -> missing.remove(move.stream()));
            return missing;
        }
    }
}
