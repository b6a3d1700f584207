apiVersion: 1
providers:
  - name: Pit Ledger
    type: file
    options:
      path: /etc/grafana/dashboards
