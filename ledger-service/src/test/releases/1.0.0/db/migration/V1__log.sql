-- The only truth. An entry's bytes are written once, and those bytes are hashed, served and exported.
CREATE TABLE log_entry (
    index  bigint  PRIMARY KEY CHECK (index >= 0),
    stream text    COLLATE "C" NOT NULL,
    seq    integer NOT NULL CHECK (seq >= 0),
    entry  bytea   NOT NULL,
    UNIQUE (stream, seq)
);

-- One row. Every append locks it, which makes the index dense and puts it in commit order.
CREATE TABLE log_head (
    only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    size     bigint  NOT NULL
);
INSERT INTO log_head (size) VALUES (0);
