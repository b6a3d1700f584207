-- Whether an entry's stored bytes hold a ShiftClosed. The type is the event's first field, so the first match is its own.
CREATE FUNCTION closes_shift(entry bytea) RETURNS boolean LANGUAGE sql IMMUTABLE PARALLEL SAFE
    AS $$ SELECT substr(entry, position(',"event":{"type":"'::bytea IN entry) + 18, 12) = 'ShiftClosed"'::bytea $$;

-- Counts may come before and after a shift's closing, so its last entry does not say whether it is closed. This does.
CREATE INDEX shift_closing ON log_entry (stream) WHERE closes_shift(entry);
