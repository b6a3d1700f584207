package org.pitledger.service.accounting.merges;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Entry;
import org.pitledger.schemas.events.NameFact.NameMerged;
import org.pitledger.schemas.events.NameFact.NameUnmerged;
import org.pitledger.service.names.ListedName;
import org.pitledger.service.names.NameMove;

/** A name's latest merge, with its place in the log and that of the entry that took it back, if one did. */
record LastMerge(
        NameMerged merge, long mergedIndex, @Nullable NameUnmerged undoing, long undoneIndex) {

    static Optional<LastMerge> of(ListedName name, List<Entry> decisions) {
        LastMerge last = null;
        for (Entry entry : decisions) {
            if (entry.event().fact() instanceof NameMerged merge
                    && merge.kind() == name.kind()
                    && merge.id().equals(name.id())) {
                last = new LastMerge(merge, entry.index(), null, Long.MAX_VALUE);
            } else if (last != null
                    && entry.event().fact() instanceof NameUnmerged undoing
                    && undoing.kind() == name.kind()
                    && undoing.id().equals(name.id())) {
                last = new LastMerge(last.merge, last.mergedIndex, undoing, entry.index());
            }
        }
        return Optional.ofNullable(last);
    }

    /** Whether the move left this name while the merge stood. */
    boolean covers(NameMove move) {
        return move.kind() == merge.kind()
                && move.fromId().equals(merge.id())
                && move.proposedIndex() > mergedIndex
                && move.proposedIndex() < undoneIndex;
    }

    String typedReason() {
        return undoing == null ? merge.reason() : undoing.reason();
    }

    /** What its amendments give as their reason. */
    String reason() {
        String kind = merge.kind().id();
        return undoing == null
                ? "The %s %s is merged into %s: %s".formatted(kind, merge.id(), merge.into(), merge.reason())
                : "The merge of the %s %s into %s is taken back: %s"
                        .formatted(kind, merge.id(), merge.into(), undoing.reason());
    }
}
