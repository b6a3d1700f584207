package org.pitledger.service.names;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitledger.schemas.events.NameKind.GAME;
import static org.pitledger.schemas.events.NameKind.TABLE;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitledger.schemas.events.NameKind;
import org.pitledger.service.names.ListedName.Status;
import org.pitledger.service.names.ListedName.Uses;
import org.pitledger.service.names.NameResolver.Asks;
import org.pitledger.service.names.Resolution.Refused;
import org.pitledger.service.names.Resolution.Resolved;
import org.pitledger.service.names.Resolution.Unsettled;

class NameResolverTest {

    private static final NameList TABLES = new NameList(
            TABLE,
            List.of(
                    active(TABLE, "BJ-1"),
                    active(TABLE, "T08"),
                    active(TABLE, "05"),
                    active(TABLE, "PG-3"),
                    active(TABLE, "pg3"),
                    new ListedName(TABLE, "R-9", "R-9", Status.RETIRED, null, false, Uses.NONE),
                    new ListedName(TABLE, "Pit-A", "Pit-A", Status.MERGED, "T08", false, Uses.NONE)));
    private static final NameList GAMES = new NameList(
            GAME,
            List.of(
                    active(GAME, "blackjack"),
                    active(GAME, "pai-gow-poker"),
                    new ListedName(GAME, "from-a-file", "Häuser's Stud", Status.ACTIVE, null, true, Uses.NONE)));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            TABLE | BJ 1            | BJ-1
            TABLE | bj 1            | BJ-1
            TABLE | BJ1             | BJ-1
            TABLE | BJ #01          | BJ-1
            TABLE | t08             | T08
            TABLE | T8              | T08
            TABLE | 5               | 05
            TABLE | pit a           | T08
            TABLE | pg3             | pg3
            TABLE | PG 3            | Did you mean PG-3 or pg3?
            TABLE | JB-1            | Did you mean BJ-1, or is this a new table?
            TABLE | BJ-11           | Did you mean BJ-1, or is this a new table?
            TABLE | TO8             | Did you mean T08, or is this a new table?
            TABLE | Table 8         | Did you mean T08, or is this a new table?
            TABLE | Craps 40        | The ledger has no table Craps-40. Is this a new table?
            TABLE | r9              | The table R-9 is retired. An admin can reinstate it.
            TABLE | БЖ-1            | "БЖ-1" cannot name a table; use up to 64 letters, digits, dots and dashes.
            TABLE | ?               | "?" cannot name a table; use up to 64 letters, digits, dots and dashes.
            GAME  | Black Jack      | blackjack
            GAME  | hausers stud    | from-a-file
            GAME  | Blakjack        | Did you mean blackjack, or is this a new game?
            GAME  | BJ              | Did you mean blackjack, or is this a new game?
            GAME  | Blackjack (6:5) | Did you mean blackjack, or is this a new game?
            GAME  | Pai Gow         | Did you mean pai-gow-poker, or is this a new game?
            GAME  | 21+3            | The ledger has no game 21-3. Is this a new game?
            """)
    void aPersonGetsAKnownNameOrAQuestion(NameKind kind, String typed, String told) {
        var resolver = new NameResolver(kind == TABLE ? TABLES : GAMES, Asks.ABOUT_EVERY_NEW_NAME);

        assertThat(told(resolver.resolve(typed))).isEqualTo(told);
    }

    @Test
    void aSlipIsToldApartFromAnotherTableOrGame() {
        assertThat(Stream.of("JB-1", "BJ-l", "8", "Blackjack 1")).allMatch(typed -> isLikelyTypo(TABLES, typed));
        assertThat(Stream.of("Blakjack", "BJ", "Pia Gow Poker")).allMatch(typed -> isLikelyTypo(GAMES, typed));
        assertThat(Stream.of("BJ-2", "BJ-11", "MB-1", "BAC-1", "T09")).noneMatch(typed -> isLikelyTypo(TABLES, typed));
        assertThat(Stream.of("Baccarat", "Blackjack Switch", "Blackjack (6:5)", "Pai Gow"))
                .noneMatch(typed -> isLikelyTypo(GAMES, typed));
    }

    @Test
    void anIdForATableSystemIsNeverRespeltUnasked() {
        var resolver = new NameResolver(TABLES, Asks.UNLESS_EXACT);

        var question = (Unsettled) resolver.resolve("t08");

        assertThat(question.question()).isEqualTo("Did you mean T08, or is this a new table?");
        assertThat(resolver.answer(question, NameResolver.NEW)).isEqualTo(new Resolved("t08"));
        assertThat(resolver.resolve("T08")).isEqualTo(new Resolved("T08"));
    }

    @Test
    void anAnswerThatNamesNothingSettlesNothing() {
        var resolver = new NameResolver(TABLES, Asks.ABOUT_EVERY_NEW_NAME);
        var typo = (Unsettled) resolver.resolve("JB-1");
        var twins = (Unsettled) resolver.resolve("PG 3");

        assertThat(resolver.answer(typo, "ZZ-1")).isEqualTo(typo);
        assertThat(resolver.answer(twins, NameResolver.NEW)).isEqualTo(twins);
        assertThat(resolver.answer(typo, "bj 1")).isEqualTo(new Resolved("BJ-1"));
        assertThat(resolver.resolve("jb 01")).isEqualTo(new Resolved("BJ-1"));
    }

    static ListedName active(NameKind kind, String id) {
        return new ListedName(kind, id, id, Status.ACTIVE, null, false, Uses.NONE);
    }

    private static boolean isLikelyTypo(NameList list, String typed) {
        return ((Unsettled) new NameResolver(list, Asks.ABOUT_EVERY_NEW_NAME).resolve(typed)).isLikelyTypo();
    }

    private static String told(Resolution resolution) {
        if (resolution instanceof Unsettled unsettled) {
            return unsettled.question();
        }
        return resolution instanceof Refused refused ? refused.why() : ((Resolved) resolution).id();
    }
}
