package org.pitledger.service.log;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitledger.books.GamingCalendar;
import org.pitledger.books.History;
import org.pitledger.schemas.events.CorrectionFact;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.SettingsFact;
import org.springframework.stereotype.Component;

/** Gathers each round's or shift's entries from the log, with those of its corrections. */
@Component
public class Histories {

    private final Log log;

    Histories(Log log) {
        this.log = log;
    }

    public Optional<History> of(String stream) {
        if (isOwn(stream)) {
            return Optional.empty();
        }
        List<Entry> entries = entriesOf(stream, log.streams(withCorrections(List.of(stream)), Long.MAX_VALUE));
        return entries.isEmpty() ? Optional.empty() : Optional.of(new History(entries));
    }

    /** Those of these rounds and shifts that the log holds, read in one query. */
    public Map<String, History> all(List<String> streams) {
        Map<String, List<Entry>> found = log.streams(withCorrections(streams), Long.MAX_VALUE);
        Map<String, History> histories = new LinkedHashMap<>();
        streams.stream()
                .filter(stream -> found.containsKey(stream) && !isOwn(stream))
                .forEach(stream -> histories.put(stream, new History(entriesOf(stream, found))));
        return histories;
    }

    /** How a run of consecutive entries changed the rounds and shifts that it adds to or corrects. */
    public List<Change> changedBy(List<Entry> run) {
        Map<String, List<Entry>> added = new LinkedHashMap<>();
        for (Entry entry : run) {
            String stream = CorrectionFact.correctedBy(entry.event().stream());
            if (!isOwn(stream)) {
                added.computeIfAbsent(stream, any -> new ArrayList<>()).add(entry);
            }
        }
        List<String> begunEarlier = added.entrySet().stream()
                .filter(stream -> !opens(stream.getValue().get(0).event()))
                .map(Map.Entry::getKey)
                .toList();
        Map<String, List<Entry>> earlier =
                log.streams(withCorrections(begunEarlier), run.get(0).index());
        return added.entrySet().stream()
                .map(stream -> change(entriesOf(stream.getKey(), earlier), stream.getValue()))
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

    private static List<String> withCorrections(List<String> streams) {
        return streams.stream()
                .flatMap(stream -> Stream.of(stream, CorrectionFact.streamOf(stream)))
                .toList();
    }

    private static List<Entry> entriesOf(String stream, Map<String, List<Entry>> found) {
        List<Entry> entries = new ArrayList<>(found.getOrDefault(stream, List.of()));
        entries.addAll(found.getOrDefault(CorrectionFact.streamOf(stream), List.of()));
        return entries;
    }

    private static boolean opens(Event event) {
        return event.seq() == 0 && !isOwn(event.stream());
    }

    private static boolean isOwn(String stream) {
        return stream.startsWith("_");
    }

    /** A round or shift before and after some entries; {@code before} is null where they began it. */
    public record Change(@Nullable History before, History after) {}
}
