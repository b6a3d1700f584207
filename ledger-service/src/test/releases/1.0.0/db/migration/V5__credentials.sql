-- Every state that a user or token has had, in order. Each row is sealed to the one before it with a key that the
-- database never sees, so a row cannot be added, changed or left out unnoticed.
CREATE TABLE credential (
    key_id text    NOT NULL,
    seq    integer NOT NULL CHECK (seq >= 0),
    state  text    NOT NULL,
    seal   text    NOT NULL,
    PRIMARY KEY (key_id, seq)
);
