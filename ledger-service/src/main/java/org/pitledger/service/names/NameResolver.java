package org.pitledger.service.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pitledger.schemas.events.NameKind;
import org.pitledger.schemas.json.Wording;
import org.pitledger.service.names.ListedName.Status;
import org.pitledger.service.names.ListedName.Uses;
import org.pitledger.service.names.Resolution.Refused;
import org.pitledger.service.names.Resolution.Resolved;
import org.pitledger.service.names.Resolution.Unsettled;
import org.pitledger.service.platform.requests.InputType;

/**
 * Resolves the tables, or the games, of one request. It stores nothing: a new name joins the list when the request's
 * events do. It remembers answers and new names, so that one sheet cannot bring in two spellings of a table.
 */
public final class NameResolver {

    /** The answer that a name is not yet on the list, and should be. */
    public static final String NEW = "new";

    private static final Pattern LEFT_OUT = Pattern.compile("['’#]");
    private static final Pattern BREAKS = Pattern.compile("[\\s\\p{Z}\\p{P}+&&[^._]]+");

    private final NameList list;
    private final Asks asks;
    private final Map<String, Resolution> byText = new HashMap<>();
    private final Map<Object, Resolution> asked = new HashMap<>();
    private final List<String> added = new ArrayList<>();

    public NameResolver(NameList known, Asks asks) {
        this.list = new NameList(known.kind(), known.all());
        this.asks = asks;
    }

    public Resolution resolve(String typed) {
        String text = typed.strip();
        Resolution resolution = byText.get(text);
        if (resolution == null) {
            resolution = lookUp(text);
            if (!(resolution instanceof Unsettled)) {
                byText.put(text, resolution);
            }
        }
        return resolution;
    }

    /** Takes {@link #NEW}, or the name that was meant. Gives the question back if that settles nothing. */
    public Resolution answer(Unsettled question, String answer) {
        Resolution settled;
        if (answer.equals(NEW)) {
            settled = question.mayBeNew() ? admit(question.id()) : question;
        } else {
            List<ListedName> meant = list.writtenAs(answer.strip());
            settled = meant.size() == 1 ? unlessRetired(meant.get(0)) : question;
        }
        asked.put(topicOf(question.id()), settled);
        return settled;
    }

    /** The ids that were taken as new, in order. */
    public List<String> newIds() {
        return List.copyOf(added);
    }

    private Resolution lookUp(String text) {
        List<ListedName> meant = list.writtenAs(text);
        if (meant.size() == 1 && (asks != Asks.UNLESS_EXACT || meant.get(0).id().equals(text))) {
            return unlessRetired(meant.get(0));
        }
        Optional<String> id = idFor(text);
        if (id.isEmpty()) {
            return new Refused("%s cannot name a %s; use up to 64 letters, digits, dots and dashes."
                    .formatted(Wording.quote(text), list.kind().id()));
        }
        return asked.computeIfAbsent(topicOf(id.get()), any -> unknown(id.get(), meant));
    }

    private Resolution unknown(String id, List<ListedName> speltAlike) {
        if (!speltAlike.isEmpty()) {
            List<ListedName> active = speltAlike.stream()
                    .filter(name -> name.status() == Status.ACTIVE)
                    .toList();
            boolean mayBeNew = asks == Asks.UNLESS_EXACT && list.find(id).isEmpty();
            return active.isEmpty() && !mayBeNew
                    ? unlessRetired(speltAlike.get(0))
                    : new Unsettled(list.kind(), id, active, mayBeNew, true);
        }
        return new Unsettled(
                list.kind(),
                id,
                list.suggestionsFor(id),
                true,
                !list.likelyMeantBy(id).isEmpty());
    }

    /** One question covers every spelling of a name, unless spelling matters. */
    private Object topicOf(String id) {
        return asks == Asks.UNLESS_EXACT ? id : NameSpelling.of(id);
    }

    private Resolution admit(String id) {
        if (list.find(id).isEmpty()) {
            list.add(new ListedName(list.kind(), id, id, Status.ACTIVE, null, false, Uses.NONE));
            added.add(id);
        }
        return new Resolved(id);
    }

    private Resolution unlessRetired(ListedName name) {
        return name.status() == Status.RETIRED
                ? new Refused("The %s %s is retired. An admin can reinstate it."
                        .formatted(name.kind().id(), name.label()))
                : new Resolved(name.id());
    }

    /** A table keeps its letter case, to match a table system's id. */
    private Optional<String> idFor(String text) {
        if (text.length() > NameList.MAX_TYPED_LENGTH) {
            return Optional.empty();
        }
        String id = InputType.ID.accepts(text)
                ? text
                : BREAKS.matcher(LEFT_OUT.matcher(NameSpelling.unaccented(text)).replaceAll(""))
                        .replaceAll("-")
                        .replaceAll("^-|-$", "");
        return Optional.of(list.kind() == NameKind.GAME ? id.toLowerCase(Locale.ROOT) : id)
                .filter(InputType.ID::accepts);
    }

    /** Which names are put to the person. */
    public enum Asks {
        /** Another spelling of a listed name is that name. */
        ABOUT_EVERY_NEW_NAME,
        /** For ids that must equal a table system's. Even another spelling of a listed name may be new. */
        UNLESS_EXACT
    }
}
