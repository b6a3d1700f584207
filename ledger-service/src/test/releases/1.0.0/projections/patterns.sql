-- How many ended rounds each dealer dealt to each player. The player '' stands for the round as a whole.
CREATE TABLE dealt (
    day    date,
    dealer text COLLATE "C",
    player text COLLATE "C",
    rounds bigint NOT NULL,
    PRIMARY KEY (day, dealer, player)
);

-- Each mispaid round: once as a whole, and once for each player who was mispaid in it.
CREATE TABLE mispay (
    round           text COLLATE "C",
    player          text COLLATE "C",
    day             date NOT NULL,
    opened_at       timestamptz NOT NULL,
    table_id        text NOT NULL,
    dealer          text COLLATE "C" NOT NULL,
    overpaid_cents  bigint NOT NULL,
    underpaid_cents bigint NOT NULL,
    PRIMARY KEY (round, player)
);
CREATE INDEX ON mispay (dealer, player, opened_at);
