-- The table as its first release made it, with a row whose lock was left by a killed holder. Never edit this sample.
CREATE TABLE bearerkit_sessions (
  key text COLLATE "C" PRIMARY KEY,
  record text,
  written_at timestamptz,
  lock_holder text,
  lock_lease interval,
  lock_renewed_at timestamptz,
  lock_expires_at timestamptz
);
INSERT INTO bearerkit_sessions VALUES (
  'Zo%00eb 100%0025',
  '{"version":1,"id":"a","since":0,"revision":"a","tokens":{"accessToken":"stored-access-token","issuedAt":0}}',
  '2020-01-01 00:00:00+00',
  '6f1c1f0e-3b1a-4c55-9d53-0d6f3f6f2a11',
  '100 milliseconds',
  '2020-01-01 00:00:00+00',
  NULL
);
