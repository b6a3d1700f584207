package org.pitledger.replay.simulate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitledger.replay.terminal.Failure;
import org.pitledger.schemas.json.Json;
import org.pitledger.schemas.json.Wording;
import org.pitledger.simulator.Fault;

/** The faults of a simulated floor, as the command line names and lists them. */
final class FaultOptions {
    private static final String ALL = "all";
    private static final List<Fault.Kind> PLANTABLE =
            List.copyOf(EnumSet.range(Fault.Kind.COLLUSION, Fault.Kind.MISCOUNT));

    private final List<Line> lines = new ArrayList<>();

    static Fault.Kind[] toPlant(List<String> names, boolean shifts) {
        Set<Fault.Kind> kinds = EnumSet.noneOf(Fault.Kind.class);
        for (String name : names) {
            kinds.addAll(name.equalsIgnoreCase(ALL) ? PLANTABLE : List.of(named(name)));
        }
        if (!shifts && kinds.stream().anyMatch(kind -> kind != Fault.Kind.COLLUSION)) {
            throw Failure.of("Only collusion can be planted without shifts; give --days, and leave --no-shifts out.");
        }
        return kinds.toArray(new Fault.Kind[0]);
    }

    void add(Fault fault) {
        lines.add(new Line(fault.stream(), id(fault.kind()), fault.cents()));
    }

    void writeTo(Path file) {
        try {
            Files.writeString(
                    file,
                    lines.stream()
                            .map(line -> Json.MAPPER.writeValueAsString(line) + "\n")
                            .collect(Collectors.joining()));
        } catch (IOException e) {
            throw Failure.of(
                    file + ": this cannot be written; check that its folder exists and that you may write there");
        }
    }

    private static Fault.Kind named(String name) {
        return PLANTABLE.stream()
                .filter(kind -> id(kind).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Failure.of(Wording.quote(name) + " cannot be planted; "
                        + Wording.suggest(
                                name,
                                Stream.concat(PLANTABLE.stream().map(FaultOptions::id), Stream.of(ALL))
                                        .toList())));
    }

    private static String id(Fault.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    record Line(String stream, String kind, long cents) {}
}
