package org.pitledger.schemas.json;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pitledger.schemas.events.Card;
import org.pitledger.schemas.events.Event;
import org.pitledger.schemas.events.RoundFact;
import org.pitledger.schemas.events.ShiftFact;

/**
 * 64 bits that are equal for events that are the {@linkplain Event#sameAs same}, so that a reader of a long file can
 * tell a duplicate from a conflict without keeping every event. They catch accidents, not forgeries, and are never stored.
 */
@Internal
public final class Fingerprint {
    private Fingerprint() {}

    /** Of a sender's event, leaving out its identity, by which the caller finds it. */
    public static long of(Event event) {
        var mixer = new Mixer();
        mixer.mix(event.fact().type().hashCode());
        mixer.mix(event.at().toEpochSecond());
        mixer.mix(event.at().getNano());
        if (event.fact() instanceof RoundFact fact) {
            FactFields.list(fact, mixer);
        } else if (event.fact() instanceof ShiftFact fact) {
            FactFields.list(fact, mixer);
        }
        mixer.text(Field.EXT, event.extValue());
        return mixer.state;
    }

    private static final class Mixer implements FactFields.Sink {
        private static final long SPREAD = 0x9E3779B97F4A7C15L;

        private long state;

        void mix(long value) {
            state = (state ^ value) * SPREAD;
            state ^= state >>> 32;
        }

        @Override
        public void text(Field field, @Nullable String value) {
            if (value != null) {
                long sum = value.length();
                for (int i = 0; i < value.length(); i++) {
                    sum = sum * SPREAD + value.charAt(i);
                }
                whole(field, sum);
            }
        }

        @Override
        public void whole(Field field, long value) {
            mix((field.slot() + 1) * SPREAD + value);
        }

        @Override
        @SuppressWarnings("EnumOrdinal") // A fingerprint never leaves memory.
        public void choice(Field field, Enum<?> value) {
            whole(field, value.ordinal());
        }

        @Override
        public void flag(Field field, boolean value) {
            whole(field, value ? 1 : 0);
        }

        @Override
        public void cards(List<Card> cards) {
            for (Card card : cards) {
                whole(Field.CARDS, card.code());
            }
        }

        @Override
        public void paytables(Map<String, String> byWager) {
            // A sum, so that their order does not count.
            long sum = 0;
            for (Map.Entry<String, String> choice : byWager.entrySet()) {
                var one = new Mixer();
                one.text(Field.WAGER, choice.getKey());
                one.text(Field.PAYTABLES, choice.getValue());
                sum += one.state;
            }
            mix(sum);
        }

        @Override
        public void object(Field field, Runnable members) {
            members.run();
        }
    }
}
