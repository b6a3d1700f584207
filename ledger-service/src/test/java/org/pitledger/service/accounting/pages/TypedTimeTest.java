package org.pitledger.service.accounting.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pitledger.books.GamingDays;
import org.pitledger.service.platform.pages.Form;
import org.pitledger.service.platform.pages.Times;

class TypedTimeTest {

    private static final Times TIMES = new Times(GamingDays.of(List.of()), at("2026-11-01T12:00-08:00"));

    @Test
    void aTimeIsItsFirstOccurrenceFromTheStart() {
        assertThat(read("18:00", "2026-10-20T14:00-07:00")).isEqualTo(at("2026-10-20T18:00-07:00"));
        assertThat(read("2am", "2026-10-20T14:00-07:00")).isEqualTo(at("2026-10-21T02:00-07:00"));
        assertThat(read("1400", "2026-10-20T14:00:30-07:00")).isEqualTo(at("2026-10-20T14:00:30-07:00"));
    }

    @Test
    void theHourThatIsRepeatedIsNotPassedOver() {
        assertThat(read("1:10", "2026-11-01T01:40-07:00")).isEqualTo(at("2026-11-01T01:10-08:00"));
    }

    @Test
    void noTimeMeansNowOnlyWithinADayOfTheStart() {
        assertThat(read("", "2026-11-01T06:00-08:00")).isEqualTo(TIMES.now());
        assertThat(read("", "2026-10-30T06:00-07:00")).isNull();
    }

    @Test
    void aTimeThatIsStillToComeIsRefusedWithItsDate() {
        Form form = Form.of(Map.of("time", "5:50"));

        assertThat(TypedTime.read(form, "time", at("2026-11-01T06:00-08:00"), TIMES))
                .isNull();
        assertThat(form.error("time")).contains("Nov 2, 2026, 05:50:00");
    }

    private static Instant read(String typed, String start) {
        return TypedTime.read(Form.of(Map.of("time", typed)), "time", at(start), TIMES);
    }

    private static Instant at(String moment) {
        return OffsetDateTime.parse(moment).toInstant();
    }
}
