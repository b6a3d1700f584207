package org.pitledger.service.accounting.sheets;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which of two ways a sheet writes its dates, or its decimals. */
final class Spelling {

    private Spelling() {}

    /** What was chosen; else what all the telling cells agree on; else, if none tells, the custom. */
    static @Nullable Boolean decide(@Nullable Boolean chosen, Stream<Boolean> signs, @Nullable Boolean custom) {
        List<Boolean> seen = chosen == null ? signs.distinct().toList() : List.of(chosen);
        if (seen.isEmpty()) {
            return custom;
        }
        return seen.size() == 1 ? seen.get(0) : null;
    }
}
