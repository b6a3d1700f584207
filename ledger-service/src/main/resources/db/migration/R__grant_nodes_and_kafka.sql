GRANT SELECT, INSERT, UPDATE, DELETE ON node, kafka_held_round TO ${runtime};
GRANT SELECT, UPDATE ON kafka_position TO ${runtime};
GRANT SELECT, INSERT, UPDATE, DELETE ON kafka_incoming_offset TO ${runtime};
