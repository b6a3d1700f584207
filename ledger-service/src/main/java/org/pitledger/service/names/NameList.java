package org.pitledger.service.names;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.pitledger.schemas.events.NameKind;
import org.pitledger.service.names.ListedName.Status;

/** The tables, or the games, as they stood at one moment. */
public final class NameList {

    /** No id is as long, however it is spaced. Longer text is compared with nothing. */
    static final int MAX_TYPED_LENGTH = 128;

    private static final int MAX_SUGGESTIONS = 3;

    private final NameKind kind;
    private final Map<String, Spelt> names = new LinkedHashMap<>();

    public NameList(NameKind kind, Collection<ListedName> listed) {
        this.kind = kind;
        listed.stream().sorted(Comparator.comparing(ListedName::id)).forEach(this::add);
    }

    public NameKind kind() {
        return kind;
    }

    public List<ListedName> all() {
        return names.values().stream().map(Spelt::name).toList();
    }

    /** Those that a form offers. */
    public List<ListedName> active() {
        return all().stream().filter(name -> name.status() == Status.ACTIVE).toList();
    }

    public Optional<ListedName> find(String id) {
        return Optional.ofNullable(names.get(id)).map(Spelt::name);
    }

    public NameList without(String id) {
        return new NameList(
                kind, all().stream().filter(name -> !name.id().equals(id)).toList());
    }

    /** The name itself, or the one that it has been merged into. */
    public ListedName standingFor(ListedName name) {
        return Optional.ofNullable(name.mergedInto())
                .flatMap(this::find)
                .map(this::standingFor)
                .orElse(name);
    }

    /** The other active names that are probably the same as this one. */
    public List<ListedName> lookAlikesOf(ListedName name) {
        return likelyMeantBy(name.id()).stream()
                .filter(other -> !other.equals(name))
                .toList();
    }

    /** What a search may mean. A merged id still finds the records that have not moved yet. */
    List<ListedName> searchedAs(String typed) {
        return find(typed)
                .filter(name -> name.uses().shifts() + name.uses().rounds() > 0)
                .map(List::of)
                .orElseGet(() -> writtenAs(typed));
    }

    /** The name with this very id or label; or else all that are spelt alike, less the retired if any other is. */
    List<ListedName> writtenAs(String typed) {
        Optional<ListedName> exact = find(typed)
                .or(() -> all().stream()
                        .filter(name -> name.label().equals(typed) && name.status() == Status.ACTIVE)
                        .findFirst());
        if (exact.isPresent()) {
            return List.of(standingFor(exact.get()));
        }
        List<ListedName> alike = matching(typed, NameSpelling::equals).toList();
        List<ListedName> active = alike.stream().filter(NameList::isActive).toList();
        return active.isEmpty() ? alike : active;
    }

    List<ListedName> spokenAs(String typed) {
        return matching(typed, NameSpelling::isShortFor).toList();
    }

    List<ListedName> likelyMeantBy(String typed) {
        return matching(typed, NameSpelling::isLikelyTypoOf)
                .filter(NameList::isActive)
                .toList();
    }

    /** The nearest few, the likeliest first. */
    List<ListedName> suggestionsFor(String typed) {
        return Stream.concat(likelyMeantBy(typed).stream(), matching(typed, NameSpelling::resembles))
                .filter(NameList::isActive)
                .distinct()
                .limit(MAX_SUGGESTIONS)
                .toList();
    }

    /** For the one request that owns this list. */
    void add(ListedName name) {
        names.put(
                name.id(),
                new Spelt(
                        name,
                        Stream.of(name.id(), name.label())
                                .map(NameSpelling::of)
                                .distinct()
                                .toList()));
    }

    /** Nearest first, with merges followed. */
    private Stream<ListedName> matching(String typed, BiPredicate<NameSpelling, NameSpelling> fits) {
        NameSpelling written = NameSpelling.of(typed.length() > MAX_TYPED_LENGTH ? "" : typed);
        if (written.key().isEmpty()) {
            return Stream.empty();
        }
        return names.values().stream()
                .filter(known -> known.spellings().stream().anyMatch(spelling -> fits.test(written, spelling)))
                .sorted(Comparator.comparingInt(
                        known -> written.distanceTo(known.spellings().get(0))))
                .map(known -> standingFor(known.name()))
                .distinct();
    }

    private static boolean isActive(ListedName name) {
        return name.status() == Status.ACTIVE;
    }

    private record Spelt(ListedName name, List<NameSpelling> spellings) {}
}
