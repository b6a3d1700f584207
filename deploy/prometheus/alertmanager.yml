# Until the two receivers are given somewhere to send to, alerts show only on Alertmanager's own page.
route:
  receiver: ticket
  group_by: [alertname]
  repeat_interval: 24h
  routes:
    - matchers: [severity="page"]
      receiver: page
      group_wait: 10s
      repeat_interval: 1h

inhibit_rules:
  - source_matchers: [alertname="LedgerDown"]
    target_matchers: [alertname="NodeDown"]

receivers:
  # Whoever is on call, at any hour.
  - name: page
    # webhook_configs:
    #   - url: https://pager.example.com/pit-ledger

  # Read during the working day.
  - name: ticket
    # email_configs:
    #   - {to: it@example.com, from: ledger@example.com, smarthost: "mail.example.com:587"}
