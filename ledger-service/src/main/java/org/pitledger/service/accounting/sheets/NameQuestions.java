package org.pitledger.service.accounting.sheets;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pitledger.schemas.events.NameKind;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.names.ListedName;
import org.pitledger.service.names.NameResolver;
import org.pitledger.service.names.Resolution;
import org.pitledger.service.names.Resolution.Refused;
import org.pitledger.service.names.Resolution.Resolved;
import org.pitledger.service.names.Resolution.Unsettled;

/** Answers the resolver's questions from a sheet's {@link Choices}, and makes doubts of those that are left. */
final class NameQuestions {

    static final String ACCEPT = "accept";

    private static final int MAX_LISTED = 30;

    private final Choices choices;
    private final boolean acceptsNewNames;
    private final Findings findings;
    private final List<BadSheet> doubts = new ArrayList<>();
    private final Set<String> unconfirmed = new LinkedHashSet<>();
    private final List<String> added = new ArrayList<>();

    /** A program written for 1.0.0 cannot answer, so unless it is {@code attended} only a likely typo stops a sheet. */
    NameQuestions(Choices choices, boolean attended, Findings findings) {
        this.choices = choices;
        this.acceptsNewNames = choices.get(Topic.NEW_NAMES).map(ACCEPT::equals).orElse(!attended);
        this.findings = findings;
    }

    /** Gives the id that is meant, or else the name as it is written. */
    String settle(NameKind kind, String written, Cell cell, NameResolver resolver) {
        int known = resolver.newIds().size();
        Resolution resolution = resolver.resolve(written);
        if (resolution instanceof Unsettled question) {
            Optional<String> answer = choices.get(topicOf(kind), question.id())
                    .or(() -> Optional.of(NameResolver.NEW).filter(any -> acceptsNewNames && !question.isLikelyTypo()));
            resolution = answer.map(given -> resolver.answer(question, given)).orElse(question);
        }
        if (resolution instanceof Resolved resolved) {
            if (resolver.newIds().size() > known) {
                added.add(kind.id() + " " + resolved.id());
            } else if (!resolved.id().equals(written)) {
                findings.assume(
                        "The %s %s is taken to be %s.".formatted(kind.id(), Wording.quote(cell.text()), resolved.id()));
            }
            return resolved.id();
        }
        doubts.add(
                resolution instanceof Refused refused
                        ? cell.refusal("cannot be stored. " + refused.why())
                        : doubt((Unsettled) resolution, cell));
        return written;
    }

    /** Several new names get one question that settles them all, ahead of their own. */
    void finish() {
        if (unconfirmed.size() > 1 && choices.get(Topic.NEW_NAMES).isEmpty()) {
            findings.doubt(new BadSheet(
                            null,
                            "These are not on the ledger's list: " + listed(List.copyOf(unconfirmed))
                                    + ". Are they all new?")
                    .settledBy(Topic.NEW_NAMES));
        }
        doubts.forEach(findings::doubt);
        if (!added.isEmpty()) {
            findings.assume("New to the ledger's list: " + listed(added) + ".");
        }
    }

    private BadSheet doubt(Unsettled question, Cell cell) {
        List<String> options = new ArrayList<>(
                question.suggestions().stream().map(ListedName::id).toList());
        if (question.mayBeNew()) {
            options.add(NameResolver.NEW);
        }
        if (!question.isLikelyTypo()) {
            unconfirmed.add(question.kind().id() + " " + question.id());
        }
        return cell.refusal("needs an answer. " + question.question())
                .settledBy(topicOf(question.kind()), question.id(), options);
    }

    private static Topic topicOf(NameKind kind) {
        return kind == NameKind.TABLE ? Topic.TABLE_NAMED : Topic.GAME_NAMED;
    }

    private static String listed(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(names.size(), MAX_LISTED)))
                + (names.size() > MAX_LISTED ? " and " + (names.size() - MAX_LISTED) + " more" : "");
    }
}
