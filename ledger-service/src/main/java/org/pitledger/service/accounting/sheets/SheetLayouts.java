package org.pitledger.service.accounting.sheets;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.SheetFact;
import org.pitledger.schemas.events.SheetFact.SheetLayoutRemoved;
import org.pitledger.schemas.events.SheetFact.SheetLayoutSaved;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.log.Commands;
import org.pitledger.service.log.Log;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.InputChecks;
import org.pitledger.service.platform.requests.RequestRefused;
import org.springframework.stereotype.Component;

/** Keeps the choices with which a room's sheets are read, and finds those for a sheet by its headings. */
@Component
public class SheetLayouts {

    /** In place of a layout's name, to read a sheet without any. */
    public static final String NONE = "none";

    public static final int MAX_NAME_LENGTH = 60;

    private static final int MAX_HEADINGS = 200;

    private final Commands commands;
    private final Log log;

    /** A saved layout. A sheet has it if the sheet's headings are exactly these. */
    public record Layout(
            String name, List<String> headings, Map<String, String> choices, String savedBy, Instant savedAt) {}

    SheetLayouts(Commands commands, Log log) {
        this.commands = commands;
        this.log = log;
        commands.register(SheetLayoutsAggregate.class);
    }

    /** The last saved first. */
    public List<Layout> all() {
        List<Layout> layouts = new ArrayList<>();
        for (Entry entry : log.stream(SheetFact.LAYOUTS_STREAM)) {
            if (entry.event().fact() instanceof SheetLayoutSaved saved) {
                layouts.removeIf(layout -> layout.name().equals(saved.name()));
                layouts.add(
                        0,
                        new Layout(
                                saved.name(),
                                saved.headings(),
                                new TreeMap<>(saved.choices()),
                                saved.person(),
                                entry.recordedAt()));
            } else if (entry.event().fact() instanceof SheetLayoutRemoved removed) {
                layouts.removeIf(layout -> layout.name().equals(removed.name()));
            }
        }
        return layouts;
    }

    public void remove(String name, Caller caller) {
        commands.send(new SheetLayoutsAggregate.Remove(name, caller.person()), caller.id());
    }

    /** Checks the layout, so that one that cannot be saved is refused before its sheet is stored. */
    SheetLayoutSaved prepare(String typedName, List<String> headings, Map<String, String> choices, Caller caller) {
        String name = InputChecks.text("saveLayout", typedName, MAX_NAME_LENGTH).replaceAll("\\s+", " ");
        if (name.equalsIgnoreCase(NONE)) {
            throw InputChecks.invalid("saveLayout", "cannot be none, which means no layout; give it another name.");
        }
        List<Layout> others =
                all().stream().filter(layout -> !layout.name().equals(name)).toList();
        if (headings.size() > MAX_HEADINGS || others.size() >= SheetLayoutsAggregate.MAX_LAYOUTS) {
            throw RequestRefused.conflict(
                    "too-many",
                    "The ledger keeps at most 100 layouts, of 200 headings each; remove one, or save none.");
        }
        return new SheetLayoutSaved(name, headings, choices, caller.person());
    }

    void save(SheetLayoutSaved layout, Caller caller) {
        commands.send(new SheetLayoutsAggregate.Save(layout), caller.id());
    }

    /** The one that was asked for by name, or else the last saved whose headings are the sheet's. */
    Optional<Layout> find(@Nullable String name, SavedSheet sheet) {
        List<Layout> layouts = NONE.equals(name) ? List.of() : all();
        if (name != null && !name.equals(NONE)) {
            return Optional.of(layouts.stream()
                    .filter(layout -> layout.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> InputChecks.invalid(
                            "layout",
                            Wording.quote(name) + " is not saved; "
                                    + Wording.suggest(
                                            name,
                                            Stream.concat(layouts.stream().map(Layout::name), Stream.of(NONE))
                                                    .toList()))));
        }
        if (layouts.isEmpty()) {
            return Optional.empty();
        }
        // Finding a header takes a pass over the sheet, so only layouts whose words are all in it get one.
        Set<String> words = sheet.rows().stream()
                .flatMap(row -> row.cells().stream())
                .flatMap(cell -> wordsOf(Header.key(cell.text())).stream())
                .collect(Collectors.toSet());
        return layouts.stream()
                .filter(layout -> !layout.headings().isEmpty()
                        && layout.headings().stream().allMatch(heading -> words.containsAll(wordsOf(heading))))
                .filter(layout -> TableSheet.headings(Block.in(sheet, Choices.NONE.over(layout.choices())))
                        .equals(layout.headings()))
                .findFirst();
    }

    private static List<String> wordsOf(String heading) {
        return Arrays.stream(heading.split(" "))
                .filter(word -> !word.isEmpty() && word.chars().allMatch(Character::isLetter))
                .toList();
    }
}
