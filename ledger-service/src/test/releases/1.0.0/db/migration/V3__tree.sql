-- The Merkle tree grows in the same transaction as the log, and a MAC by a key outside the database seals its edge.
ALTER TABLE log_head
    ADD origin   text,
    ADD frontier bytea NOT NULL DEFAULT '', -- a hash for each one bit of the size, largest subtree first
    ADD seal     bytea;

ALTER TABLE log_entry ADD leaf_hash bytea;

-- Complete subtrees of 16 leaves and more. Smaller ones are worked out from the leaf hashes.
CREATE TABLE log_node (
    index bigint   NOT NULL,
    level smallint NOT NULL,
    hash  bytea    NOT NULL,
    PRIMARY KEY (level, index)
);

-- The first checkpoint of each minute in which the log grew. The newest of all is in the data folder.
CREATE TABLE log_checkpoint (
    minute timestamptz PRIMARY KEY,
    note   text        NOT NULL
);
