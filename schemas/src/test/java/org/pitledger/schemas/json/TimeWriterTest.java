package org.pitledger.schemas.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TimeWriterTest {
    private static final long FIRST = Instant.parse("-0500-01-01T00:00:00Z").getEpochSecond();
    private static final long LAST = Instant.parse("+10500-01-01T00:00:00Z").getEpochSecond();

    @Property(seed = "1224", tries = 5000)
    void everyTimeIsSpelledAsTheJdkSpellsIt(@ForAll Random random) {
        int nanos = random.nextInt(powerOfTen(random));
        Instant moment = Instant.ofEpochSecond(random.nextLong(FIRST, LAST), nanos - nanos % powerOfTen(random));
        int offsetStep = random.nextBoolean() ? 3_600 : 1;
        OffsetDateTime time =
                moment.atOffset(ZoneOffset.ofTotalSeconds(random.nextInt(-64_800, 64_800) / offsetStep * offsetStep));

        assertThat(TimeWriter.of(moment)).isEqualTo(moment.toString());
        assertThat(TimeWriter.of(time)).isEqualTo(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time));
    }

    private static int powerOfTen(Random random) {
        return (int) Math.pow(10, random.nextInt(10));
    }
}
