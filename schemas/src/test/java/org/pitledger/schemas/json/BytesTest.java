package org.pitledger.schemas.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

/** Checks the searches that take eight bytes at a step against naive ones. */
class BytesTest {
    private static final Pattern LINE_BREAK = Pattern.compile("\r\n|\r|\n");

    @Property(seed = "20260307")
    void lineBreaksAreCountedWhereverTheyFall(
            @ForAll @StringLength(max = 40) @Chars({'\n', '\r', 0, 0x0B, 0x0C, 0x8A, 0x8D, 'x'}) String text) {
        assertThat(Bytes.lineBreaks(text.getBytes(ISO_8859_1)))
                .isEqualTo(LINE_BREAK.matcher(text).results().count());
    }

    @Property(seed = "20260307")
    void oneByteOutsideAsciiIsFoundWhereverItFalls(
            @ForAll @StringLength(max = 20) @Chars({0, 'x', 0x7F}) String before,
            @ForAll @StringLength(max = 20) @Chars({0, 'x', 0x7F}) String after) {
        assertThat(Bytes.areAscii((before + after).getBytes(ISO_8859_1))).isTrue();
        assertThat(Bytes.areAscii((before + (char) 0x80 + after).getBytes(ISO_8859_1)))
                .isFalse();
    }
}
