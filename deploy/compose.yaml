# The whole stack on one machine, open to that machine alone. docs/operations.md gives the steps.
name: pit-ledger

services:
  ledger:
    image: pit-ledger
    # Never a registry's image of that name, which would be a stranger's.
    pull_policy: build
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    command:
      - serve
      - --data=/var/lib/pit-ledger
      - --address=0.0.0.0
      - --json-logs
      - --zone=${LEDGER_ZONE:-America/Los_Angeles}
      - --day-starts=${LEDGER_DAY_STARTS:-06:00}
    environment:
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgres:5432/pitledger
      SPRING_DATASOURCE_USERNAME: pitledger
      SPRING_DATASOURCE_PASSWORD: ${LEDGER_PASSWORD:?set it in deploy/.env}
      SPRING_FLYWAY_USER: pitledger_migrator
      SPRING_FLYWAY_PASSWORD: ${MIGRATOR_PASSWORD:?set it in deploy/.env}
      SPRING_KAFKA_BOOTSTRAP_SERVERS: kafka:19092
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - keys:/var/lib/pit-ledger
    depends_on:
      postgres:
        condition: service_healthy
      kafka:
        condition: service_started
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    stop_grace_period: 90s
    restart: unless-stopped

  postgres:
    image: postgres:17.12
    # The detail of an error may quote live cards.
    command: [postgres, -c, log_error_verbosity=terse, -c, shared_buffers=256MB, -c, max_wal_size=2GB]
    # Parallel queries share memory through /dev/shm, of which Docker gives 64 MB.
    shm_size: 512m
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in deploy/.env}
      POSTGRES_INITDB_ARGS: --data-checksums
      LEDGER_PASSWORD: ${LEDGER_PASSWORD:?set it in deploy/.env}
      MIGRATOR_PASSWORD: ${MIGRATOR_PASSWORD:?set it in deploy/.env}
    volumes:
      - postgres:/var/lib/postgresql/data
      - ./postgres-roles.sql:/docker-entrypoint-initdb.d/1-roles.sql:ro
      - ./postgres-passwords.sql:/docker-entrypoint-initdb.d/2-passwords.sql:ro
    healthcheck:
      # Over TCP, which the image opens only once the scripts above have run.
      test: [CMD, pg_isready, --host, 127.0.0.1]
      interval: 5s
      retries: 30
    restart: unless-stopped

  # With no login: whoever reaches this broker can send events and read live cards. See docs/kafka.md.
  kafka:
    image: apache/kafka:4.1.0
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: INSIDE://:19092,OUTSIDE://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: INSIDE://kafka:19092,OUTSIDE://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INSIDE:PLAINTEXT,OUTSIDE:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: INSIDE
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
      # The ledger makes its topics, with a long retention.
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    ports:
      - 127.0.0.1:9092:9092
    volumes:
      - kafka:/var/lib/kafka/data
    restart: unless-stopped

  prometheus:
    image: prom/prometheus:v3.5.0
    volumes:
      - ./prometheus:/etc/prometheus:ro
      - prometheus:/prometheus
    secrets: [ledger_token]
    ports:
      - 127.0.0.1:9090:9090
    depends_on: [alertmanager]
    restart: unless-stopped

  alertmanager:
    image: prom/alertmanager:v0.28.1
    volumes:
      - ./prometheus/alertmanager.yml:/etc/alertmanager/alertmanager.yml:ro
      - alertmanager:/alertmanager
    ports:
      - 127.0.0.1:9093:9093
    restart: unless-stopped

  grafana:
    image: grafana/grafana:12.1.0
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?set it in deploy/.env}
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_ANALYTICS_CHECK_FOR_UPDATES: "false"
      GF_ANALYTICS_CHECK_FOR_PLUGIN_UPDATES: "false"
      GF_NEWS_NEWS_FEED_ENABLED: "false"
      GF_PLUGINS_PREINSTALL_DISABLED: "true"
    volumes:
      - ./grafana/datasource.yaml:/etc/grafana/provisioning/datasources/pit-ledger.yaml:ro
      - ./grafana/dashboards.yaml:/etc/grafana/provisioning/dashboards/pit-ledger.yaml:ro
      - ./grafana/pit-ledger.json:/etc/grafana/dashboards/pit-ledger.json:ro
      - grafana:/var/lib/grafana
    ports:
      - 127.0.0.1:3000:3000
    depends_on: [prometheus]
    restart: unless-stopped

secrets:
  ledger_token:
    file: ./prometheus.token

volumes:
  keys:
  postgres:
  kafka:
  prometheus:
  alertmanager:
  grafana:
