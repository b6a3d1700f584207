-- Every table and game that the log has ever named, with its rounds and shifts as amended.
CREATE TABLE name_use (
    kind         text,
    id           text COLLATE "C",
    shifts       bigint NOT NULL,
    video_rounds bigint NOT NULL,
    table_rounds bigint NOT NULL,
    mentions     bigint NOT NULL, -- in postings and tokens
    PRIMARY KEY (kind, id)
);

-- What a merge can move: shifts that are not void, and rounds entered from video.
CREATE TABLE named_record (
    stream text COLLATE "C",
    kind   text,
    id     text COLLATE "C" NOT NULL,
    PRIMARY KEY (stream, kind)
);
CREATE INDEX ON named_record (kind, id);

-- The amendments that change a record's table or game, and nothing else.
CREATE TABLE name_move (
    correction     text COLLATE "C" PRIMARY KEY,
    stream         text COLLATE "C" NOT NULL,
    is_shift       boolean NOT NULL,
    kind           text NOT NULL,
    from_id        text COLLATE "C" NOT NULL,
    to_id          text COLLATE "C" NOT NULL,
    status         text NOT NULL,
    outdated       boolean NOT NULL,
    proposed_index bigint NOT NULL,
    proposed_by    text NOT NULL,
    reason         text NOT NULL
);
CREATE INDEX ON name_move (stream);
CREATE INDEX ON name_move (status, kind, from_id);
