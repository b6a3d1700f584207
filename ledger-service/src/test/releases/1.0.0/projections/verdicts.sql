CREATE TABLE round (
    round           text COLLATE "C" PRIMARY KEY,
    verdict         text NOT NULL,
    day             date NOT NULL,
    opened_at       timestamptz NOT NULL,
    table_id        text COLLATE "C" NOT NULL,
    dealer          text COLLATE "C" NOT NULL,
    game            text NOT NULL,
    source          text NOT NULL,
    players         text[] NOT NULL,
    overpaid_cents  bigint NOT NULL,
    underpaid_cents bigint NOT NULL,
    findings        text[] NOT NULL,
    last_index      bigint NOT NULL,
    adjusted_cents  bigint NOT NULL,
    first_verdict   text,
    seats           integer[] NOT NULL,
    amounts         bigint[] NOT NULL -- each stake and settlement, in cents and without its sign
);
-- Each index ends in the search's order, so a page costs the same on a log of any length.
CREATE INDEX ON round (day, opened_at, round);
CREATE INDEX ON round (table_id, day, opened_at, round);
CREATE INDEX ON round (dealer, day, opened_at, round);
CREATE INDEX ON round (verdict, day, opened_at, round);

CREATE TABLE round_player (
    player    text COLLATE "C",
    day       date,
    opened_at timestamptz,
    round     text COLLATE "C",
    PRIMARY KEY (player, day, opened_at, round)
);

CREATE TABLE verdict_total (
    verdict         text PRIMARY KEY,
    rounds          bigint  NOT NULL,
    overpaid_cents  numeric NOT NULL,
    underpaid_cents numeric NOT NULL
);
