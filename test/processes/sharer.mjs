// One of several processes that share a session, on the built package.
import { setTimeout as sleep } from 'node:timers/promises';
import { createClient, createSession } from 'bearerkit';
import { fileStore } from 'bearerkit/file';
import { refreshTokenGrant } from 'bearerkit/oauth';
import { postgresStore } from 'bearerkit/postgres';
import { redisStore } from 'bearerkit/redis';
import { serveCalls, settings } from './serve-calls.mjs';

const { place, leaseMs, app, apiUrl, route = '/', tokens } = settings;

async function connect({ library, url }) {
  const client =
    library === 'ioredis'
      ? new (await import('ioredis')).Redis(url, { lazyConnect: true, retryStrategy: () => 50 })
      : (await import('redis')).createClient({ url, socket: { reconnectStrategy: 50 } });
  await client.on('error', () => {}).connect();
  process.on('disconnect', () => client.quit());
  return client;
}

async function openStore({ path, table, url, key }) {
  if (path) return fileStore({ path, leaseMs });
  if (!table) return redisStore({ client: await connect(place), key, leaseMs });
  const { Pool } = await import('pg');
  const client = new Pool({ connectionString: url, max: 1, allowExitOnIdle: true }).on('error', () => {});
  return postgresStore({ client, table, key, leaseMs, createTableIfMissing: true });
}

const store = await openStore(place);
const counts = { reads: 0, lockRequests: 0, locksTaken: 0, ended: 0, storeFailed: 0 };

const session = createSession({
  tokens,
  refresh: refreshTokenGrant(app),
  store: {
    ...store,
    read() {
      counts.reads++;
      return store.read();
    },
    async lock(signal) {
      counts.lockRequests++;
      const free = await store.lock(signal);
      counts.locksTaken++;
      return free;
    },
  },
});
session.on('ended', () => counts.ended++);
session.on('store-failed', () => counts.storeFailed++);

const api = createClient({ baseURL: apiUrl, session, proxy: false });
const get = async () => (await api.get(route)).data;
let isCalling = false;

serveCalls({
  get,
  getMany: (count) => Promise.all(Array.from({ length: count }, get)),
  /** Several callers send requests until `stopCalling`. Resolves to the number of requests. */
  async keepCalling(callers) {
    let requests = 0;
    async function caller() {
      for (; isCalling; requests++) await Promise.all([get(), sleep(40)]);
    }
    isCalling = true;
    await Promise.all(Array.from({ length: callers }, caller));
    return requests;
  },
  stopCalling() {
    isCalling = false;
  },
  counts: () => counts,
  ready: () => session.ready(),
  refresh: () => session.refresh(),
  signIn: (tokens) => session.signIn(tokens),
  signOut: () => session.signOut(),
});
