package org.pitledger.service.access;

import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Repository;

/**
 * Throttles password guessing across all nodes. After five wrong attempts the back-off is two seconds, and it doubles
 * with each further one, up to five minutes. Nobody is locked out for longer than that.
 */
@Repository
class SignInThrottle {
    private static final int FREE = 5;
    private static final Duration MAX_BACKOFF = Duration.ofMinutes(5);
    private static final Duration MEMORY = Duration.ofDays(1);

    private final JdbcClient database;
    private final AccessKey key;
    private final Passwords passwords;
    private final Clock clock;

    SignInThrottle(JdbcClient database, AccessKey key, Passwords passwords, Clock clock) {
        this.database = database;
        this.key = key;
        this.passwords = passwords;
        this.clock = clock;
    }

    /**
     * Tries a password, unless it is too soon. An unknown user is treated like any other.
     *
     * @param guesser the key under which attempts are counted
     */
    Outcome attempt(String guesser, String password, @Nullable String hash) {
        // A new password starts a new count.
        String subject = key.seal("guess", guesser, String.valueOf(hash));
        if (!count(subject)) {
            return Outcome.TOO_SOON;
        }
        if (!passwords.matches(password, hash)) {
            return Outcome.WRONG;
        }
        database.sql("DELETE FROM password_guess WHERE subject = ?")
                .param(subject)
                .update();
        return Outcome.RIGHT;
    }

    @Scheduled(fixedDelay = 1, initialDelay = 1, timeUnit = TimeUnit.HOURS)
    void forgetOld() {
        database.sql("DELETE FROM password_guess WHERE tried_at < ?")
                .param(now().minus(MEMORY))
                .update();
    }

    /** One statement, before the password is looked at, so that concurrent guesses gain nothing. */
    private boolean count(String subject) {
        return database.sql("""
                        INSERT INTO password_guess AS past (subject, guesses, tried_at) VALUES (:subject, 1, :now)
                        ON CONFLICT (subject) DO UPDATE SET guesses = past.guesses + 1, tried_at = :now
                        WHERE past.guesses < :free OR :now >= past.tried_at
                            + make_interval(secs => least(:longest, 2 ^ least(past.guesses - :free + 1, 30)))""")
                        .param("subject", subject)
                        .param("now", now())
                        .param("free", FREE)
                        .param("longest", MAX_BACKOFF.toSeconds())
                        .update()
                == 1;
    }

    private OffsetDateTime now() {
        return clock.instant().atOffset(ZoneOffset.UTC);
    }

    enum Outcome {
        RIGHT,
        WRONG,
        TOO_SOON
    }
}
