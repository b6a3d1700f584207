# promtool test rules alerts-test.yml
rule_files: [alerts.yml]
evaluation_interval: 1m

tests:
  - name: a quiet, healthy room wakes nobody
    interval: 1m
    input_series:
      - {series: 'up{job="pit-ledger", instance="a"}', values: 1+0x90}
      - {series: 'pitledger_log_entries{instance="a"}', values: 500+0x90}
      - {series: 'pitledger_log_halted{instance="a"}', values: 0+0x90}
      - {series: 'pitledger_checkpoint_age_seconds{instance="a"}', values: 0+0x90}
      - {series: 'pitledger_kafka_in_stuck_seconds{instance="a"}', values: 5+0x90}
      - {series: 'pitledger_kafka_recent_gaps{instance="a"}', values: 0+0x90}
      - {series: 'pitledger_append_seconds_bucket{instance="a", le="1.0"}', values: 7+0x90}
      - {series: 'pitledger_append_seconds_bucket{instance="a", le="+Inf"}', values: 9+0x90}
      - {series: 'pitledger_refusals_total{instance="a", code="conflict"}', values: 3+0x90}
      - {series: 'pitledger_mispaid_cents{instance="a", direction="overpaid"}', values: 900000+0x90}
    promql_expr_test:
      - {expr: ALERTS, eval_time: 80m, exp_samples: []}

  - name: every trouble raises its alert
    interval: 1m
    input_series:
      - {series: 'up{job="pit-ledger", instance="a"}', values: 0+0x90}
      - {series: 'pitledger_log_halted{instance="a"}', values: 1+0x90}
      - {series: 'pitledger_log_entries{instance="a"}', values: NaN+0x90}
      - {series: 'http_server_requests_seconds_count{job="pit-ledger", outcome="SERVER_ERROR", uri="/api/v1/events"}', values: 0+5x90}
      - {series: 'pitledger_append_seconds_bucket{le="1.0"}', values: 0+9x90}
      - {series: 'pitledger_append_seconds_bucket{le="2.5"}', values: 0+10x90}
      - {series: 'pitledger_append_seconds_bucket{le="+Inf"}', values: 0+10x90}
      - {series: 'pitledger_refusals_total{code="conflict"}', values: 0+0x70 1+0x20}
      - {series: 'pitledger_projections_stalled{instance="a"}', values: 1+0x90}
      - {series: 'pitledger_projection_lag_entries{projection="verdicts"}', values: 0+200x90}
      - {series: 'pitledger_checkpoint_age_seconds{instance="a"}', values: 0+60x90}
      - {series: 'pitledger_kafka_reachable{instance="a"}', values: 0+0x90}
      - {series: 'pitledger_kafka_in_lag_records{instance="a"}', values: 0+200x90}
      - {series: 'pitledger_kafka_in_stuck_seconds{instance="a"}', values: 0+60x90}
      - {series: 'pitledger_kafka_recent_gaps{instance="a"}', values: 1+0x90}
      - {series: 'pitledger_kafka_out_lag_entries{instance="a"}', values: 0+200x90}
      - {series: 'pitledger_mispaid_cents{instance="a", direction="overpaid"}', values: 0+1000x90}
      - {series: 'disk_free_bytes{job="pit-ledger"}', values: 5+0x90}
      - {series: 'disk_total_bytes{job="pit-ledger"}', values: 100+0x90}
    promql_expr_test:
      - {expr: 'count(ALERTS{alertstate="firing"})', eval_time: 80m, exp_samples: [{labels: '{}', value: 17}]}

  - name: two nodes do not count one mispay twice
    interval: 1m
    input_series:
      - {series: 'pitledger_mispaid_cents{instance="a", direction="overpaid"}', values: 0+500x90}
      - {series: 'pitledger_mispaid_cents{instance="b", direction="overpaid"}', values: 0+500x90}
    alert_rule_test:
      - {alertname: MispaysHigh, eval_time: 80m, exp_alerts: []}
