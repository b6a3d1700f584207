-- Prepares an outside PostgreSQL for Pit Ledger. Run it once, as a role that may create roles and databases:
--
--   psql --file deploy/postgres-roles.sql
--   psql --command '\password pitledger_migrator' --command '\password pitledger'
--
-- Then give the service both roles:
--
--   SPRING_DATASOURCE_URL=jdbc:postgresql://HOST:5432/pitledger
--   SPRING_DATASOURCE_USERNAME=pitledger     SPRING_DATASOURCE_PASSWORD=...
--   SPRING_FLYWAY_USER=pitledger_migrator    SPRING_FLYWAY_PASSWORD=...

-- Owns the tables. The service uses it only while it starts.
CREATE ROLE pitledger_migrator LOGIN;

-- The service runs as this role. The migrations grant it what it needs: on the log, only SELECT and INSERT.
CREATE ROLE pitledger LOGIN;

-- Whoever is no superuser must belong to a role to give it a database.
GRANT pitledger_migrator TO CURRENT_USER;

CREATE DATABASE pitledger OWNER pitledger_migrator ENCODING 'UTF8' TEMPLATE template0;
REVOKE CONNECT ON DATABASE pitledger FROM PUBLIC;
GRANT CONNECT ON DATABASE pitledger TO pitledger;
