package org.pitledger.books.accounts;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Where play is totalled: by its own gaming day, and by the shift that it fell in.
 *
 * @param shift the shift's stream; null for rounds in no shift, and for adjustments that the cage paid
 */
public record PlayKey(
        LocalDate day, String table, String game, @Nullable String shift) {}
