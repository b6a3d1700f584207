package org.pitledger.replay.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.pitledger.replay.rounds.EventFile;
import org.pitledger.replay.terminal.CountText;
import org.pitledger.replay.terminal.Failure;
import org.pitledger.replay.terminal.Terminal;
import org.pitledger.schemas.events.Refusal;
import org.pitledger.schemas.json.SavedText;

/** Reads a file whole, however its text was saved. */
public final class SmallFile {
    private SmallFile() {}

    /** Its text, with no byte-order mark. {@code kind} is what it should be, as in "a key". */
    public static String read(EventFile file, String kind, int maxBytes) {
        try (InputStream in = SavedText.ofFile(file.open())) {
            byte[] bytes = in.readNBytes(maxBytes + 1);
            if (bytes.length > maxBytes) {
                throw Failure.of("%s: this is too long for %s, which has at most %s"
                        .formatted(file.name(), kind, CountText.of(maxBytes, "byte")));
            }
            String text = new String(bytes, UTF_8).replaceFirst("^\uFEFF", "");
            if (text.isBlank()) {
                throw Failure.of("%s: this is empty; it should be %s".formatted(file.name(), kind));
            }
            return text;
        } catch (Refusal otherKind) {
            throw Failure.of("%s: this is not %s, which is plain text".formatted(file.name(), kind));
        } catch (IOException e) {
            throw Failure.reading(file.name(), e);
        }
    }

    public static EventFile named(String name, Terminal terminal) {
        return EventFile.all(List.of(name), terminal).get(0);
    }
}
