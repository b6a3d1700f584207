package org.pitledger.service.accounting.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.pitledger.service.accounting.sheets.RoomMonth.Shift;

/** One month, laid out in many ways, gives its own shifts or a refusal, and never other figures. */
class AnyLayoutIT {
    private static final RoomMonth MONTH = RoomMonth.of(new Random(1));
    private static final List<String> SHIFTS =
            MONTH.shifts().stream().map(Shift::told).toList();

    private enum Damage {
        CELL_PUSHED_IN,
        CELL_DELETED,
        SEPARATOR_LOST,
        THOUSANDS_UNQUOTED,
        STRAY_QUOTES,
        FORMULA_WITH_NO_VALUE,
        HIDDEN_EXAMPLE,
        TAB_WITH_NO_HEADER
    }

    @Property(tries = 100, seed = "3", shrinking = ShrinkingMode.OFF)
    void everyLayoutGivesTheMonth(@ForAll long seed) throws IOException {
        var layout = new RandomLayout(MONTH, new Random(seed));

        assertThat(Readings.shifts(Readings.read(save(layout)))).isEqualTo(SHIFTS);
    }

    @Property(tries = 200, seed = "4", shrinking = ShrinkingMode.OFF)
    void aDamagedLayoutGivesTheMonthOrARefusal(@ForAll long seed, @ForAll Damage damage) throws IOException {
        var random = new Random(seed);
        var layout = new RandomLayout(MONTH, random);
        damage(layout, damage, random.nextInt(layout.shiftRows.size() - 1));

        TableSheet sheet = Readings.attempt(save(layout), Choices.NONE);

        assertThat(sheet)
                .satisfiesAnyOf(
                        read -> assertThat(read.problems()).isNotEmpty(),
                        read -> assertThat(Readings.shifts(read)).isEqualTo(SHIFTS));
    }

    private static void damage(RandomLayout layout, Damage damage, int place) {
        List<Object> row = layout.shiftRows.get(place);
        int amount = layout.anyAmount();
        switch (damage) {
            case CELL_PUSHED_IN -> row.add(amount, "");
            case CELL_DELETED -> {
                // A workbook's row that loses a cell before optional ones can look just like a true row.
                if (!layout.workbook || layout.hasAWin()) {
                    row.remove(amount);
                }
            }
            case SEPARATOR_LOST ->
                row.subList(layout.workbook ? row.size() : amount, row.size()).removeIf(""::equals);
            case THOUSANDS_UNQUOTED ->
                row.replaceAll(value -> value instanceof Integer ? String.format(Locale.US, "%,d", value) : value);
            case STRAY_QUOTES -> {
                row.add("\"short one chip");
                layout.shiftRows.get(place + 1).add("new 6\" paddle");
            }
            case FORMULA_WITH_NO_VALUE -> row.set(amount, "=0+" + row.get(amount));
            case HIDDEN_EXAMPLE -> {
                if (layout.workbook) {
                    List<Object> example = layout.draft.add(
                            layout.draft.tabs.keySet().iterator().next(), row);
                    example.replaceAll(value -> value.toString().matches("B\\w+-\\d") ? "BJ-99" : value);
                    layout.draft.hidden.add(example);
                }
            }
            case TAB_WITH_NO_HEADER -> {
                if (layout.workbook) {
                    layout.draft.add("Page 2", row);
                    row.clear();
                }
            }
        }
    }

    private static byte[] save(RandomLayout layout) throws IOException {
        return layout.workbook ? layout.draft.xlsx() : layout.draft.csv();
    }
}
