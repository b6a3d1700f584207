GRANT SELECT, INSERT ON log_node, log_checkpoint TO ${runtime};
