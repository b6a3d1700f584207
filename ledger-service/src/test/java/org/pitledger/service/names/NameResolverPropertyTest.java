package org.pitledger.service.names;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitledger.schemas.events.NameKind.TABLE;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.pitledger.service.names.NameResolver.Asks;
import org.pitledger.service.names.Resolution.Resolved;
import org.pitledger.service.names.Resolution.Unsettled;
import org.pitledger.service.platform.requests.InputType;

/** The test knows which table each text stands for, since it makes the text from the table's code and number. */
class NameResolverPropertyTest {

    private static final int ROOMS = 200;
    private static final List<String> CODES = List.of("", "BJ", "JB", "T", "PG", "MB", "Baccarat", "Roulette", "Pool");
    private static final List<String> GAPS = List.of("", " ", "-", "_", ".", " #", " - ", "\u00a0", "–");

    @Test
    void everySpellingOfAListedTableResolvesToItAndNoOtherTableDoes() {
        inEachRoom(room -> {
            var resolver = new NameResolver(room.list(), Asks.ABOUT_EVERY_NEW_NAME);
            for (int i = 0; i < 30; i++) {
                Table table = Table.any(room.random);
                String typed = table.spelt(room.random);
                if (room.ids.containsKey(table)) {
                    assertThat(resolver.resolve(typed)).as(typed).isEqualTo(new Resolved(room.ids.get(table)));
                } else {
                    assertThat(resolver.resolve(typed)).as(typed).isInstanceOf(Unsettled.class);
                }
            }
            assertThat(resolver.newIds()).isEmpty();
        });
    }

    @Test
    void aSheetGivesEachTableOneIdHoweverItIsSpeltAndAsksAboutItAtMostOnce() {
        inEachRoom(room -> {
            var resolver = new NameResolver(room.list(), Asks.ABOUT_EVERY_NEW_NAME);
            Map<Table, String> ids = new HashMap<>(room.ids);
            for (int row = 0; row < 60; row++) {
                Table table = Table.any(room.random);
                Resolution resolution = resolver.resolve(table.spelt(room.random));
                if (resolution instanceof Unsettled question) {
                    assertThat(ids).doesNotContainKey(table);
                    resolution = resolver.answer(question, NameResolver.NEW);
                }
                String id = ((Resolved) resolution).id();
                assertThat(id).matches(InputType.ID::accepts).isEqualTo(ids.computeIfAbsent(table, any -> id));
            }
            assertThat(ids.values()).doesNotHaveDuplicates();
        });
    }

    @Test
    void aWordWithOneSlipIsALikelyTypoOfItsTable() {
        inEachRoom(room -> room.ids.forEach((table, id) -> {
            if (table.code.length() > 5) {
                var word = new StringBuilder(table.code);
                int at = room.random.nextInt(word.length());
                word.replace(at, at + room.random.nextInt(2), pick(List.of("z", "q"), room.random));
                String typed = word + " " + table.number;

                var question = (Unsettled) new NameResolver(room.list(), Asks.ABOUT_EVERY_NEW_NAME).resolve(typed);
                assertThat(question.isLikelyTypo()).as(typed).isTrue();
                assertThat(question.suggestions()).extracting(ListedName::id).contains(id);
            }
        }));
    }

    @Test
    void anyTextGivesAValidIdAQuestionOrARefusal() {
        List<String> pieces = List.of(
                "B",
                "j",
                "0",
                "1",
                "-",
                ".",
                " ",
                "'",
                "#",
                "é",
                "Ж",
                "٣",
                "½",
                "\0",
                "\ud800",
                "😀",
                "<",
                "(",
                "*",
                "x".repeat(60));
        inEachRoom(room -> {
            for (Asks asks : Asks.values()) {
                var resolver = new NameResolver(room.list(), asks);
                for (int i = 0; i < 10; i++) {
                    String typed = room.random
                            .ints(room.random.nextInt(7), 0, pieces.size())
                            .mapToObj(pieces::get)
                            .collect(Collectors.joining());
                    Resolution resolution = resolver.resolve(typed);
                    if (resolution instanceof Unsettled question) {
                        assertThat(question.id()).matches(InputType.ID::accepts);
                    } else if (resolution instanceof Resolved resolved) {
                        assertThat(resolved.id()).matches(InputType.ID::accepts);
                        assertThat(resolver.resolve(resolved.id())).isEqualTo(resolved);
                    }
                }
            }
        });
    }

    private static void inEachRoom(Consumer<Room> property) {
        for (int seed = 0; seed < ROOMS; seed++) {
            var random = new Random(seed);
            Map<Table, String> ids = new LinkedHashMap<>();
            for (int i = random.nextInt(25); i > 0; i--) {
                Table table = Table.any(random);
                ids.put(
                        table,
                        table.code + (table.code.isEmpty() ? "" : pick(List.of("", "-", "0"), random)) + table.number);
            }
            try {
                property.accept(new Room(ids, random));
            } catch (AssertionError failure) {
                throw new AssertionError("With seed " + seed + " and the tables " + ids.values(), failure);
            }
        }
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private record Room(Map<Table, String> ids, Random random) {

        NameList list() {
            return new NameList(
                    TABLE,
                    ids.values().stream()
                            .map(id -> NameResolverTest.active(TABLE, id))
                            .toList());
        }
    }

    private record Table(String code, int number) {

        static Table any(Random random) {
            return new Table(pick(CODES, random), 1 + random.nextInt(12));
        }

        String spelt(Random random) {
            String letters = pick(List.of(code, code.toLowerCase(Locale.ROOT), code.toUpperCase(Locale.ROOT)), random);
            String gap = code.isEmpty() ? "" : pick(GAPS, random);
            return " ".repeat(random.nextInt(2)) + letters + gap + "0".repeat(random.nextInt(3)) + number;
        }
    }
}
