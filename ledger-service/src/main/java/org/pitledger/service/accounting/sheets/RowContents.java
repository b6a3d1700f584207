package org.pitledger.service.accounting.sheets;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What one row holds, judged by its own cells. */
record RowContents(SheetRow cells) {

    private static final Pattern MEANT_AS_A_FIGURE = Pattern.compile("[-($ ]*+\\d|#[A-Z#/]{3}|=");

    /** A shift in which every amount is a typed 0 is still a shift. */
    boolean holdsMoney() {
        List<Cell> typed = Column.COUNTED.stream()
                .flatMap(column -> cells.given(column).stream())
                .filter(cell -> cell.source() == Cell.Source.TYPED && !Labels.isClosed(cell))
                .toList();
        boolean typedInFull = typed.size() == Column.COUNTED.size()
                && typed.stream().anyMatch(Cell::isFigure)
                && (cells.row().cells().stream().noneMatch(Labels::isClosed)
                        || typed.stream().allMatch(Cell::isFigure));
        boolean hasNames = Column.KEY.stream().anyMatch(cells::hasOwn)
                && Column.KEY.stream()
                        .allMatch(column ->
                                !cells.plan().has(column) || cells.given(column).isPresent());
        boolean allOwn = hasNames
                && ownsAll(Column.NAMES)
                && cells.row().cells().stream().noneMatch(cell -> cell.text().endsWith(":"));
        return (typedInFull && hasNames)
                || amounts()
                        .anyMatch(cell -> !isBlank(cell)
                                && (allOwn
                                        || cell.isFigure()
                                        || MEANT_AS_A_FIGURE
                                                .matcher(cell.text())
                                                .lookingAt()));
    }

    boolean hasOnlyBlankAmounts() {
        return amounts().findAny().isPresent() && amounts().allMatch(this::isBlank);
    }

    /** The words in its name columns; and, unless it names a whole shift itself, any others before its amounts. */
    List<String> labels() {
        boolean whole = Column.KEY.stream().anyMatch(cells::hasOwn) && ownsAll(Column.KEY);
        int firstFigure =
                amounts().filter(Cell::isFigure).mapToInt(Cell::column).min().orElse(Integer.MAX_VALUE);
        return cells.row().cells().stream()
                .filter(cell -> cells.names().containsValue(cell) || (!whole && cell.column() < firstFigure))
                .map(Cell::text)
                .toList();
    }

    private boolean isBlank(Cell cell) {
        if (isUncalculated(cell)) {
            return !hasTypedCloser()
                    && !Column.COUNTED.stream()
                            .allMatch(column -> cells.filled(column).stream().anyMatch(RowContents::isUncalculated));
        }
        return Labels.isNothing(cell) || Labels.isClosed(cell) || isIdleBank(cell);
    }

    /** A closed table keeps its bank, and a formula carries the last closer into days that are not filled in yet. */
    private boolean isIdleBank(Cell cell) {
        List<Cell> opener = cells.filled(Column.OPENER);
        List<Cell> closer = cells.filled(Column.CLOSER);
        if (!opener.contains(cell) && !closer.contains(cell)) {
            return false;
        }
        boolean unchanged = closer.stream()
                        .allMatch(one ->
                                one.isFigure() ? isEmptyFormula(one) : Labels.isNothing(one) || Labels.isClosed(one))
                || closer.stream()
                        .map(Cell::text)
                        .toList()
                        .equals(opener.stream().map(Cell::text).toList());
        return unchanged
                && ((cell.source() == Cell.Source.FORMULA && !hasTypedCloser())
                        || cells.row().cells().stream().anyMatch(Labels::isClosed));
    }

    private boolean hasTypedCloser() {
        return cells.filled(Column.CLOSER).stream()
                .anyMatch(closer -> closer.source() == Cell.Source.TYPED && closer.isFigure());
    }

    private boolean ownsAll(List<Column> names) {
        return names.stream().allMatch(column -> !cells.plan().has(column) || cells.hasOwn(column));
    }

    private Stream<Cell> amounts() {
        return Column.BOOKED.stream()
                .flatMap(column -> Stream.concat(
                        cells.filled(column).stream(),
                        cells.plan().checkedAgainst(column).stream()
                                .map(part -> cells.row().at(part.column()))))
                .filter(cell -> !cell.isEmpty());
    }

    private static boolean isEmptyFormula(Cell cell) {
        return cell.source() != Cell.Source.TYPED && Labels.isNothing(cell);
    }

    private static boolean isUncalculated(Cell cell) {
        return cell.source() == Cell.Source.UNCALCULATED;
    }
}
