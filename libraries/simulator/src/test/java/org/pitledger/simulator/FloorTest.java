package org.pitledger.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pitledger.rules.Game;
import org.pitledger.rules.Games;
import org.pitledger.rules.Wager;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.RoundFact;
import org.pitledger.schemas.events.RoundFact.RoundOpened;
import org.pitledger.schemas.events.RoundFact.WagerPlaced;
import org.pitledger.schemas.events.RoundFact.WagerSettled;
import org.pitledger.schemas.verdicts.RoundVerdict;
import org.pitledger.schemas.verdicts.Verdict;

class FloorTest {

    private static final Floor HONEST = Floor.seeded(7).withErrorRate(0);
    private static final Recording WEEK = Recording.ofDays(HONEST, 7);

    @Test
    void onAnHonestFloorEveryRoundIsCorrectOrVoid() {
        List<RoundVerdict> verdicts =
                WEEK.rounds().stream().map(Recording::verdict).toList();

        assertThat(verdicts).extracting(RoundVerdict::verdict).containsOnly(Verdict.CORRECT, Verdict.VOID);
        assertThat(verdicts).flatExtracting(RoundVerdict::findings).isEmpty();
        assertThat(WEEK.faults()).isEmpty();
    }

    @Test
    void everyWagerOfTheFourGamesIsPlayed() {
        for (Game game : Games.all().subList(0, 4)) {
            Set<String> played = WEEK.rounds().stream()
                    .filter(round -> opened(round).game().equals(game.id()))
                    .flatMap(round -> Recording.facts(round, WagerSettled.class))
                    .map(WagerSettled::wager)
                    .collect(Collectors.toSet());

            assertThat(played)
                    .containsExactlyInAnyOrderElementsOf(
                            game.wagers().stream().map(Wager::id).toList());
        }
    }

    @Test
    void eventsComeInTimeOrderWithinOpeningHoursAcrossAClockChange() {
        assertThat(WEEK.events())
                .isSortedAccordingTo(Comparator.comparing(event -> event.at().toInstant()));
        assertThat(WEEK.events().stream()
                        .map(event -> event.at().getOffset().getId())
                        .distinct())
                .containsExactly("-08:00", "-07:00");
        assertThat(WEEK.rounds())
                .noneMatch(round ->
                        round.get(0).at().getHour() >= 2 && round.get(0).at().getHour() < 10);
    }

    @Test
    void noPlayerIsInTwoRoundsAtOnce() {
        Map<String, OffsetDateTime> busyUntil = new HashMap<>();
        for (List<Event> round : WEEK.rounds()) {
            Recording.facts(round, WagerPlaced.class)
                    .map(WagerPlaced::player)
                    .distinct()
                    .forEach(player -> {
                        assertThat(player).matches("sim-P\\d{4}");
                        assertThat(busyUntil.getOrDefault(player, OffsetDateTime.MIN))
                                .isBefore(round.get(0).at());
                        busyUntil.put(player, round.get(round.size() - 1).at());
                    });
        }
    }

    @Test
    void theSameFloorGivesTheSameEventsEachTime() {
        assertThat(Floor.seeded(7).rounds(300).toList())
                .isEqualTo(Floor.seeded(7).rounds(300).toList());
        assertThat(HONEST.days(1).toList()).isEqualTo(HONEST.days(1).toList());
    }

    @Test
    void aShortRunIsTheFirstWholeRoundsOfALongerOne() {
        for (int count : new int[] {0, 1, 400}) {
            var run = Recording.ofRounds(HONEST, count);

            assertThat(run.streams()).hasSize(count);
            run.streams()
                    .forEach((id, events) ->
                            assertThat(events).isEqualTo(WEEK.streams().get(id)));
            assertThat(run.shifts()).isEmpty();
        }
    }

    @Test
    void turningShiftsOffLeavesTheRoundsAsTheyWere() {
        assertThat(HONEST.withShifts(false).days(1).toList())
                .isNotEmpty()
                .isEqualTo(HONEST.days(1)
                        .filter(event -> event.fact() instanceof RoundFact)
                        .toList());
    }

    @Test
    void otherSeedsAndStartsUseOtherStreamIds() {
        List<String> ids = IntStream.range(0, 100)
                .boxed()
                .flatMap(i -> Stream.of(
                        Floor.seeded(i),
                        Floor.seeded(i).startingOn(LocalDate.of(2025, 1, 1).plusDays(i))))
                .map(floor -> floor.withTables(1).rounds(1).findFirst().orElseThrow().stream())
                .toList();

        assertThat(ids).doesNotHaveDuplicates().allMatch(id -> id.matches("T01-\\w{5}-000001"));
    }

    @Test
    void eventsAreMadeOnlyAsTheyAreRead() {
        assertThat(HONEST.rounds(1_000_000_000).limit(10).toList()).hasSize(10);
    }

    @Test
    void aFloorThatStartsInMidShiftRunsFromThenToTheEndOfThatGamingDay() {
        var start = OffsetDateTime.parse("2026-07-04T23:30:00-07:00");

        assertThat(HONEST.startingAt(start.toInstant()).days(1).map(Event::at).toList())
                .startsWith(start)
                .endsWith(OffsetDateTime.parse("2026-07-05T04:20:00-07:00"));
    }

    @Test
    void whatCannotBeSimulatedIsRefusedWithTheReason() {
        Floor late = HONEST.withTables(1).startingOn(LocalDate.of(2099, 12, 30));

        assertRefused(() -> HONEST.withTables(0), "1 to 99 tables");
        assertRefused(() -> HONEST.withErrorRate(Double.NaN), "from 0 to 1");
        assertRefused(() -> HONEST.startingAt(Instant.EPOCH), "2000-01-01");
        assertRefused(() -> HONEST.planting(Fault.Kind.PAID_PUSH), "error rate");
        assertRefused(() -> HONEST.rounds(-1), "0 or more");
        assertRefused(() -> HONEST.days(-1), "0 or more");
        assertRefused(() -> late.days(2), "2099-12-30");
        assertRefused(() -> late.rounds(5000).toList(), "ask for fewer");
    }

    private static void assertRefused(Runnable request, String because) {
        assertThatIllegalArgumentException().isThrownBy(request::run).withMessageContaining(because);
    }

    private static RoundOpened opened(List<Event> round) {
        return (RoundOpened) round.get(0).fact();
    }
}
