-- For psql, after postgres-roles.sql: takes both roles' passwords from the environment, as the Compose file does.
\getenv migrator MIGRATOR_PASSWORD
\getenv ledger LEDGER_PASSWORD
ALTER ROLE pitledger_migrator PASSWORD :'migrator';
ALTER ROLE pitledger PASSWORD :'ledger';
