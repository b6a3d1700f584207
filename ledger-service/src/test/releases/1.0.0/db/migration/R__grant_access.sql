GRANT SELECT, INSERT ON credential TO ${runtime};
GRANT SELECT, INSERT, UPDATE, DELETE ON browser_session, password_guess TO ${runtime};
