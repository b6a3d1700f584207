package org.pitledger.service.accounting.sheets;

import org.jspecify.annotations.Nullable;

/** A sheet's file, and how to read it. */
public final class SheetUpload {

    final byte[] file;
    final Choices choices;

    /** A saved layout's name, or {@code none}. With null, the one for the sheet's headings is used if there is one. */
    final @Nullable String layout;

    public SheetUpload(byte[] file, Choices choices, @Nullable String layout) {
        this.file = file;
        this.choices = choices;
        this.layout = layout == null || layout.isBlank() ? null : layout.strip();
    }
}
