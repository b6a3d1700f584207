package org.pitledger.service.surveillance.desk;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.pitledger.schemas.events.NameKind;
import org.pitledger.service.corrections.cases.CaseSubject;
import org.pitledger.service.names.NameMove;
import org.pitledger.service.platform.pages.Figures;
import org.pitledger.service.platform.pages.Link;
import org.pitledger.service.platform.requests.Caller;

/** Waiting amendments that all move records from one table or game to another, as a merge proposes them. */
public record MoveGroup(NameKind kind, String from, String to, List<NameMove> moves) {

    /** Those that this caller can decide. */
    static List<MoveGroup> among(List<NameMove> waiting, Caller caller) {
        return waiting.stream()
                .filter(move -> (move.isShift() ? CaseSubject.SHIFT : CaseSubject.ROUND).isWorkedBy(caller))
                .filter(move -> !move.outdated() && !move.proposedBy().equals(caller.person()))
                .collect(Collectors.groupingBy(
                        move -> new MoveGroup(move.kind(), move.fromId(), move.toId(), List.of()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> group.getKey().of(group.getValue()))
                .toList();
    }

    public String title() {
        return "Move %s from %s %s to %s".formatted(Figures.count(moves.size(), "record"), kind.id(), from, to);
    }

    public String href() {
        return Link.to("/approvals/moves")
                .with("kind", kind.id())
                .with("from", from)
                .with("to", to)
                .href();
    }

    /** A decision covers nothing that was proposed after the page was shown. */
    public long lastIndex() {
        return moves.stream().mapToLong(NameMove::proposedIndex).max().orElse(-1);
    }

    private MoveGroup of(List<NameMove> members) {
        return new MoveGroup(kind, from, to, members);
    }
}
