package org.pitledger.service.rounds.find;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.platform.pages.Form;

/** Matches a dealer as people name one, "7", to the id in the ledger, {@code D-07}. */
public final class SpokenIds {

    private static final Pattern NUMBERED = Pattern.compile("(\\D*?)[._-]?0*(\\d+)");

    private SpokenIds() {}

    /** The one known id that the field can mean, or else what was typed. Several are an error on the field. */
    public static @Nullable String resolve(Form form, String field, Supplier<List<String>> ids) {
        String typed = form.id(field);
        if (typed == null) {
            return null;
        }
        List<String> known = ids.get();
        List<String> meant = known.contains(typed)
                ? List.of(typed)
                : known.stream().filter(id -> mayMean(typed, id)).toList();
        if (meant.size() > 1) {
            form.reject(field, "That could be " + String.join(" or ", meant) + "; write the one that you mean.");
        }
        return meant.size() == 1 ? meant.get(0) : typed;
    }

    private static boolean mayMean(String typed, String id) {
        Matcher said = NUMBERED.matcher(typed);
        Matcher known = NUMBERED.matcher(id);
        return typed.equalsIgnoreCase(id)
                || (said.matches()
                        && known.matches()
                        && said.group(2).equals(known.group(2))
                        && known.group(1)
                                .toLowerCase(Locale.ROOT)
                                .endsWith(said.group(1).toLowerCase(Locale.ROOT)));
    }
}
