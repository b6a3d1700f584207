-- Each build of a projection has a schema of its own, named <name>_<generation>, which the service creates and drops.
CREATE TABLE projection (
    name       text   NOT NULL,
    generation bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    layout     text   NOT NULL, -- a digest of the tables' definition
    state      text   NOT NULL CHECK (state IN ('building', 'live', 'retired')),
    as_of      bigint NOT NULL DEFAULT 0, -- how many entries of the log its rows cover
    retired_at timestamptz
);
CREATE UNIQUE INDEX ON projection (name, state) WHERE state <> 'retired';

-- Axon's token store: which node runs each processor, and how far it has come.
CREATE TABLE processor_token (
    processorName varchar(255) NOT NULL,
    segment       integer      NOT NULL,
    token         bytea,
    tokenType     varchar(255),
    timestamp     varchar(255),
    owner         varchar(255),
    PRIMARY KEY (processorName, segment)
);
