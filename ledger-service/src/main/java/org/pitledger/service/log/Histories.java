package org.pitledger.service.log;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.GamingCalendar;
import org.pitledger.books.History;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.SettingsFact;
import org.springframework.stereotype.Component;

/** Gathers each round's or shift's entries from the log. */
@Component
public class Histories {

    private final Log log;

    Histories(Log log) {
        this.log = log;
    }

    public Optional<History> of(String stream) {
        List<Entry> entries = isOwn(stream) ? List.of() : log.stream(stream);
        return entries.isEmpty() ? Optional.empty() : Optional.of(new History(entries));
    }

    /** How a run of consecutive entries changed the rounds and shifts that it touches. */
    public List<Change> changedBy(List<Entry> run) {
        Map<String, List<Entry>> added = new LinkedHashMap<>();
        for (Entry entry : run) {
            if (!isOwn(entry.event().stream())) {
                added.computeIfAbsent(entry.event().stream(), stream -> new ArrayList<>())
                        .add(entry);
            }
        }
        List<String> begunEarlier = added.entrySet().stream()
                .filter(stream -> stream.getValue().get(0).event().seq() > 0)
                .map(Map.Entry::getKey)
                .toList();
        Map<String, List<Entry>> earlier = log.streams(begunEarlier, run.get(0).index());
        return added.entrySet().stream()
                .map(stream -> change(earlier.getOrDefault(stream.getKey(), List.of()), stream.getValue()))
                .toList();
    }

    public GamingCalendar calendar() {
        return new GamingCalendar(log.stream(SettingsFact.STREAM));
    }

    private static Change change(List<Entry> earlier, List<Entry> added) {
        List<Entry> all = new ArrayList<>(earlier);
        all.addAll(added);
        return new Change(earlier.isEmpty() ? null : new History(earlier), new History(all));
    }

    private static boolean isOwn(String stream) {
        return stream.startsWith("_");
    }

    /** A round or shift before and after some entries; {@code before} is null where they began it. */
    public record Change(@Nullable History before, History after) {}
}
