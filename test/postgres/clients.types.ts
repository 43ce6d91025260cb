// Compiled by clients.types.test.ts: pg's clients fit the structural type with no cast.
import { postgresStore } from 'bearerkit/postgres';
import { Client, Pool } from 'pg';

const key = 'user:42';
postgresStore({ key, client: new Pool() });
postgresStore({ key, client: new Client(), table: ['auth', 'sessions'] });
// @ts-expect-error: a promise of a client is not one
postgresStore({ key, client: new Pool().connect() });
