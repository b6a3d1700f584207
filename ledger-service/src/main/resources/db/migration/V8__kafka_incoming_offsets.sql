-- How far the ledger has read each partition of the events topic. Kafka's own record of that expires after a week's
-- outage, goes with the topic, and is not put back with a backup.
CREATE TABLE kafka_incoming_offset (
    partition   integer PRIMARY KEY,
    topic_id    text    NOT NULL, -- changes when the topic is made again, or the cluster replaced
    next_offset bigint  NOT NULL
);
