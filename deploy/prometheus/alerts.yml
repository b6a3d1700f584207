# docs/operations.md says what each means and what to do. Gauges of the whole ledger are the same on every node, hence max.
groups:
  - name: pit-ledger
    rules:
      - alert: LogHalted
        expr: max(pitledger_log_halted) == 1
        labels: {severity: page}
        annotations: {summary: "The log was changed or put back, and the ledger records nothing."}

      - alert: LedgerDown
        expr: absent(up{job="pit-ledger"} == 1)
        for: 1m
        labels: {severity: page}
        annotations: {summary: "No node answers."}

      - alert: NodeDown
        expr: up{job="pit-ledger"} == 0
        for: 5m
        labels: {severity: ticket}
        annotations: {summary: "{{ $labels.instance }} does not answer."}

      - alert: DatabaseAway
        # The gauge is NaN while the database cannot be read, and only NaN differs from itself.
        expr: pitledger_log_entries != pitledger_log_entries
        for: 1m
        labels: {severity: page}
        annotations: {summary: "{{ $labels.instance }} cannot read the database."}

      - alert: RequestsFailing
        expr: sum(rate(http_server_requests_seconds_count{job="pit-ledger", outcome="SERVER_ERROR", uri!~"/actuator.*"}[2m])) > 0
        for: 5m
        labels: {severity: page}
        annotations: {summary: "Requests keep getting a 5xx answer."}

      - alert: AppendsSlow
        expr: histogram_quantile(0.99, sum by (le) (rate(pitledger_append_seconds_bucket[5m]))) > 1
        for: 10m
        labels: {severity: ticket}
        annotations: {summary: "One append in a hundred takes over a second."}

      - alert: EventsRefused
        expr: sum by (code) (increase(pitledger_refusals_total[15m])) > 0
        labels: {severity: ticket}
        annotations: {summary: "Events were refused as {{ $labels.code }}."}

      - alert: ProjectionStalled
        expr: pitledger_projections_stalled > 0
        for: 5m
        labels: {severity: page}
        annotations: {summary: "A projection keeps failing on {{ $labels.instance }}."}

      - alert: ProjectionBehind
        expr: max by (projection) (pitledger_projection_lag_entries) > 5000
        for: 10m
        labels: {severity: ticket}
        annotations: {summary: "The projection {{ $labels.projection }} is far behind the log."}

      - alert: CheckpointOld
        expr: pitledger_checkpoint_age_seconds > 60
        for: 2m
        labels: {severity: page}
        annotations: {summary: "{{ $labels.instance }} has stopped signing what is recorded."}

      - alert: KafkaAway
        expr: pitledger_kafka_reachable == 0
        for: 2m
        labels: {severity: page}
        annotations: {summary: "{{ $labels.instance }} cannot reach Kafka or its topics."}

      - alert: KafkaInBehind
        expr: max(pitledger_kafka_in_lag_records) > 1000
        for: 5m
        labels: {severity: page}
        annotations: {summary: "Events are piling up in Kafka, unrecorded."}

      - alert: KafkaInStuck
        expr: max(pitledger_kafka_in_stuck_seconds > 300)
        labels: {severity: page}
        annotations: {summary: "Events have waited in Kafka for five minutes, and their partition has not moved."}

      - alert: KafkaGap
        expr: max(pitledger_kafka_recent_gaps) > 0
        labels: {severity: page}
        annotations: {summary: "Kafka lost records that the ledger had not read. They must be sent again."}

      - alert: KafkaOutBehind
        expr: max(pitledger_kafka_out_lag_entries) > 5000
        for: 10m
        labels: {severity: ticket}
        annotations: {summary: "Entries and verdicts are not reaching Kafka."}

      - alert: MispaysHigh
        expr: sum(max by (direction) (pitledger_mispaid_cents - pitledger_mispaid_cents offset 1h)) > 50000
        labels: {severity: ticket}
        annotations: {summary: "Over $500 was mispaid in the rounds recorded in the last hour."}

      - alert: DiskFilling
        expr: disk_free_bytes{job="pit-ledger"} / disk_total_bytes{job="pit-ledger"} < 0.1
        for: 10m
        labels: {severity: page}
        annotations: {summary: "Less than a tenth of the data folder's disk is free on {{ $labels.instance }}."}
