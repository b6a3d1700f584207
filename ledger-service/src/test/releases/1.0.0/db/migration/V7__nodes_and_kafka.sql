-- The nodes that are alive, and the duties that each is able to do. Each writes its row again every second.
CREATE UNLOGGED TABLE node (
    id      text        PRIMARY KEY,
    duties  text[]      NOT NULL,
    seen_at timestamptz NOT NULL
);

-- Wakes the other nodes when an append commits.
CREATE FUNCTION announce_log_growth() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    NOTIFY log_growth;
    RETURN NULL;
END
$$;
CREATE TRIGGER announce_growth AFTER UPDATE ON log_head EXECUTE FUNCTION announce_log_growth();

-- Kafka has every entry before next_index, but for those of the held rounds. No rebuild touches either table.
CREATE TABLE kafka_position (
    only_row   boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    next_index bigint  NOT NULL,
    moves      bigint  NOT NULL -- keeps a publisher that was taken for dead from undoing its successor's work
);
INSERT INTO kafka_position (next_index, moves) VALUES (0, 0);

-- Rounds whose entries wait, from the first with live cards on.
CREATE TABLE kafka_held_round (
    round     text COLLATE "C" PRIMARY KEY,
    first_seq integer     NOT NULL,
    until     timestamptz NOT NULL
);
CREATE INDEX ON kafka_held_round (until);
