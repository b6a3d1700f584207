global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files:
  - alerts.yml

alerting:
  alertmanagers:
    - static_configs:
        - targets: [alertmanager:9093]

scrape_configs:
  # The alerts and the dashboard know the job by this name. List every node.
  - job_name: pit-ledger
    metrics_path: /actuator/prometheus
    authorization:
      credentials_file: /run/secrets/ledger_token
    static_configs:
      - targets: [ledger:8080]
