package org.pitledger.rules;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A game's paytables: a block of rows for each wager, headed by its id and the names of its paytables. */
final class PaytableFile {
    private static final Pattern BLANK_LINE = Pattern.compile("\\R\\R");
    private static final Pattern BAR = Pattern.compile(" *\\| *");
    private static final String NO_LINE = "-";

    private final Map<String, List<Paytable>> byWager = new HashMap<>();

    private PaytableFile(String text) {
        BLANK_LINE.splitAsStream(text).filter(block -> !block.startsWith("#")).forEach(this::read);
    }

    static PaytableFile of(String game) {
        String path = "paytables/" + game + ".txt";
        try (InputStream file = requireNonNull(PaytableFile.class.getResourceAsStream(path), path)) {
            return new PaytableFile(new String(file.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<Paytable> forWager(String id) {
        return requireNonNull(byWager.get(id), id);
    }

    private void read(String block) {
        List<String[]> rows = block.lines().map(row -> BAR.split(row, -1)).toList();
        String[] heading = rows.get(0);
        List<Paytable> paytables = new ArrayList<>();
        for (int column = 1; column < heading.length; column++) {
            List<Paytable.Line> lines = new ArrayList<>();
            for (String[] row : rows.subList(1, rows.size())) {
                if (!row[column].equals(NO_LINE)) {
                    lines.add(new Paytable.Line(row[0], odds(row[column])));
                }
            }
            paytables.add(new Paytable(heading[column].isEmpty() ? null : heading[column], lines));
        }
        byWager.put(heading[0], List.copyOf(paytables));
    }

    private static Odds odds(String text) {
        String[] sides = text.split(" to ", -1);
        return new Odds(Integer.parseInt(sides[0]), sides.length == 1 ? 1 : Integer.parseInt(sides[1]));
    }
}
