GRANT SELECT, INSERT ON log_entry TO ${runtime};
GRANT SELECT, UPDATE ON log_head TO ${runtime};
GRANT SELECT, INSERT, UPDATE, DELETE ON projection, processor_token TO ${runtime};

-- A rebuild fills a fresh schema.
DO $grant$
DECLARE
    runtime regrole := trim($role$ ${runtime} $role$);
BEGIN
    IF NOT has_database_privilege(runtime, current_database(), 'CREATE') THEN
        EXECUTE format('GRANT CREATE ON DATABASE %I TO %s', current_database(), runtime);
    END IF;
END
$grant$;
