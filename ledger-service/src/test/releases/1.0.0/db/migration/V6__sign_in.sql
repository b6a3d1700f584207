-- The cookie is stored only as a keyed hash, and the attributes are encrypted and bound to it.
CREATE TABLE browser_session (
    id         text        PRIMARY KEY,
    attributes bytea       NOT NULL,
    used_at    timestamptz NOT NULL
);

-- Passwords tried since the last right one. The subject is a keyed hash, since people type passwords as names.
CREATE TABLE password_guess (
    subject  text        PRIMARY KEY,
    guesses  integer     NOT NULL,
    tried_at timestamptz NOT NULL
);
