package org.pitledger.service.names;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.NameKind;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.names.NameResolver.Asks;
import org.pitledger.service.names.Resolution.Refused;
import org.pitledger.service.names.Resolution.Resolved;
import org.pitledger.service.names.Resolution.Unsettled;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.FormQuestion;
import org.pitledger.service.platform.pages.SelectOption;
import org.pitledger.service.platform.requests.RequestRefused;
import org.springframework.stereotype.Component;

/** Reads tables and games from a page's form. Whatever does not resolve is marked on its field. */
@Component
public class NameFields {

    private final TablesAndGames names;
    private final NameRecords records;

    NameFields(TablesAndGames names, NameRecords records) {
        this.names = names;
        this.records = records;
    }

    public OfferedNames offered() {
        return new OfferedNames(labelsOf(NameKind.TABLE), labelsOf(NameKind.GAME));
    }

    private List<String> labelsOf(NameKind kind) {
        return names.recent(kind).active().stream().map(ListedName::label).toList();
    }

    /** The name to be stored, from the field {@code table} or {@code game}; null until it is settled. */
    public @Nullable String toStore(Form form, NameKind kind) {
        return read(form, kind.id(), () -> names.resolver(kind, Asks.ABOUT_EVERY_NEW_NAME));
    }

    /** The name into which another is to be merged. It may be new, as when a table has only ever been mistyped. */
    public @Nullable String inPlaceOf(Form form, String field, NameKind kind, String id) {
        return read(form, field, () -> new NameResolver(names.current(kind).without(id), Asks.ABOUT_EVERY_NEW_NAME));
    }

    /** Several tables from one field, each of which must equal a table system's id. */
    public List<String> exactTables(Form form, String field, List<String> typed) {
        if (typed.isEmpty()) {
            return typed;
        }
        return resolver(form, () -> names.resolver(NameKind.TABLE, Asks.UNLESS_EXACT)).stream()
                .flatMap(resolver -> typed.stream().distinct().map(table -> resolve(form, field, table, resolver)))
                .filter(Objects::nonNull)
                .toList();
    }

    /** The table to search by. Among the {@code wanted} ones, "7" is enough for T07. */
    public @Nullable String tableToFind(Form form, Predicate<ListedName> wanted) {
        String field = NameKind.TABLE.id();
        if (!form.has(field)) {
            return null;
        }
        String typed = form.text(field);
        NameList tables = names.recent(NameKind.TABLE);
        List<ListedName> meant = tables.searchedAs(typed);
        if (meant.stream().noneMatch(wanted) && tables.find(typed).isEmpty()) {
            List<ListedName> spoken =
                    tables.spokenAs(typed).stream().filter(wanted).toList();
            meant = spoken.isEmpty() ? meant : spoken;
        }
        if (meant.size() == 1) {
            return meant.get(0).id();
        } else if (meant.size() > 1) {
            form.reject(field, "That could be " + labels(meant) + "; write the one that you mean.");
        } else if (!records.isFarBehind()) {
            List<ListedName> near = tables.suggestionsFor(typed);
            form.reject(
                    field,
                    "The ledger has no table " + Wording.quote(typed) + "."
                            + (near.isEmpty() ? "" : " Did you mean " + labels(near) + "?"));
        }
        return form.id(field);
    }

    /** Puts ids in place of other spellings of the table and game that narrow a report. */
    public Form resolveFilter(Form form) {
        for (NameKind kind : NameKind.values()) {
            if (form.has(kind.id())) {
                form.replace(kind.id(), requireNonNull(names.toFind(kind, form.text(kind.id()))));
            }
        }
        return form;
    }

    private static @Nullable String read(Form form, String field, Supplier<NameResolver> source) {
        if (!form.has(field)) {
            return null;
        }
        return resolver(form, source)
                .map(resolver -> resolve(form, field, form.text(field), resolver))
                .orElse(null);
    }

    private static Optional<NameResolver> resolver(Form form, Supplier<NameResolver> source) {
        try {
            return Optional.of(source.get());
        } catch (RequestRefused catchingUp) {
            form.reject(catchingUp.getMessage());
            return Optional.empty();
        }
    }

    private static @Nullable String resolve(Form form, String field, String typed, NameResolver resolver) {
        Resolution resolution = resolver.resolve(typed);
        if (resolution instanceof Unsettled unsettled) {
            FormQuestion question = questionOf(unsettled);
            form.ask(field, question);
            resolution = resolver.answer(unsettled, form.text(question.name()));
        }
        if (resolution instanceof Unsettled) {
            form.reject(field, "Choose an answer below, or type it again.");
        } else if (resolution instanceof Refused refused) {
            form.reject(field, refused.why());
        }
        return resolution instanceof Resolved resolved ? resolved.id() : null;
    }

    /** Its name holds what was typed, so that an answer does not outlive a change of mind. */
    private static FormQuestion questionOf(Unsettled name) {
        List<SelectOption> answers = new ArrayList<>(
                SelectOption.among(name.suggestions(), ListedName::id, known -> "I meant " + name.nameOf(known)));
        if (name.mayBeNew()) {
            answers.add(new SelectOption(
                    NameResolver.NEW, name.id() + " is a new " + name.kind().id()));
        }
        return new FormQuestion("meant-" + name.kind().id() + "-" + name.id(), name.question(), answers);
    }

    private static String labels(List<ListedName> names) {
        return names.stream().map(ListedName::label).collect(Collectors.joining(" or "));
    }
}
