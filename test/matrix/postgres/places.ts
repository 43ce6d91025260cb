import { randomUUID } from 'node:crypto';
import { beforeAll, onTestFinished } from 'vitest';
import type { StoreKind } from '../../processes/fleet.ts';
import { hasPgBouncer, hasPostgres, type PostgresServer, startPostgres } from '../../support/postgres.ts';

/** Runs Postgres for the enclosing file. Each place is a table, which its sharers create as they start. */
export function usePostgres(): StoreKind[] {
  let postgres: PostgresServer;
  beforeAll(async () => {
    if (!hasPostgres) return undefined;
    postgres = await startPostgres();
    return postgres.close;
  });

  function placeAt(url: string) {
    const table = `fleet_${randomUUID().replaceAll('-', '')}`;
    const sql = (text: string, ...values: unknown[]) => postgres.admin.query(text, values);
    return {
      name: table,
      settingsFor: () => ({ url, table, key: 'fleet' }),
      read: async () => (await sql(`SELECT record FROM ${table}`)).rows[0]?.record ?? null,
      write: (content: string | Buffer) => sql(`UPDATE ${table} SET record = $1`, content),
      remove: () => sql(`DELETE FROM ${table}`),
      async outage() {
        await postgres.crash();
        onTestFinished(postgres.start);
        return postgres.start;
      },
      async refuseWrites() {
        await sql(`ALTER TABLE ${table} ADD CONSTRAINT frozen CHECK (false) NOT VALID`);
        return () => sql(`ALTER TABLE ${table} DROP CONSTRAINT frozen`);
      },
    };
  }

  return [
    { store: 'Postgres', open: async () => placeAt(postgres.url), isMissing: !hasPostgres, holdsOnlyText: true },
    {
      store: 'Postgres behind PgBouncer',
      open: async () => placeAt(await postgres.startPgBouncer()),
      isMissing: !hasPgBouncer,
      holdsOnlyText: true,
    },
  ];
}
