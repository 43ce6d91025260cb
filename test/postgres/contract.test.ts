import { randomUUID } from 'node:crypto';
import { postgresStore } from 'bearerkit/postgres';
import { beforeAll, describe } from 'vitest';
import { describeStoreContract } from '../stores/contract.ts';
import { hasPgBouncer, hasPostgres, startPostgres } from '../support/postgres.ts';

describe.skipIf(!hasPostgres)('on Postgres', () => {
  let postgres;
  beforeAll(async () => {
    postgres = await startPostgres();
    return postgres.close;
  });

  function describeWith(name: string, connect) {
    let clients;
    beforeAll(async () => {
      clients = await connect();
    });
    function open() {
      const key = randomUUID();
      return clients.map((client) => postgresStore({ client, key, table: name, createTableIfMissing: true }));
    }
    // It signals a change only while it waits for the lock, which postgres-store.test.ts shows.
    describeStoreContract(name, open, { hasWatch: false });
  }
  const twoPools = (options) => [postgres.connect({ max: 5, ...options }), postgres.connect({ max: 5, ...options })];

  describe('with one connection for all', () => describeWith('a pool of one', () => Array(2).fill(postgres.connect())));

  describe('with statements side by side', () => describeWith('two pools', twoPools));

  describe('with transactions that are serializable by default', () =>
    describeWith('serializable', () => twoPools({ options: '-c default_transaction_isolation=serializable' })));

  describe.skipIf(!hasPgBouncer)('in transaction mode', () =>
    describeWith('PgBouncer', async () => twoPools({ connectionString: await postgres.startPgBouncer() })),
  );
});
