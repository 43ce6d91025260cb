import { setTimeout as sleep } from 'node:timers/promises';
import { createSession, type Session, type Store } from 'bearerkit';
import { postgresStore } from 'bearerkit/postgres';
import { redisStore } from 'bearerkit/redis';
import { connectPool, type Pool } from '../harness/postgres-server.ts';
import { connect, type Redis } from '../harness/redis-server.ts';
import { issueTokens, type TokenReply } from '../traffic.ts';

const TOKEN_ENDPOINT_MS = 200;
const WARM_UP_READS = 1000;

export type Database = 'Redis' | 'Postgres';

let redis: Redis;
let pool: Pool;
let session: Session;
let tokenCalls = 0;
let committedAt: number | undefined;

/** A clock that all processes share, in milliseconds. */
const now = (): number => Number(process.hrtime.bigint()) / 1e6;

async function openStore(database: Database, port: number, key: string): Promise<Store> {
  if (database === 'Redis') {
    redis ??= await connect(port);
    return redisStore({ client: redis, key });
  }
  pool ??= await connectPool(port, 1);
  return postgresStore({ client: pool, key, createTableIfMissing: true });
}

export async function join(database: Database, port: number, key: string, tokens: TokenReply): Promise<void> {
  const store = await openStore(database, port, key);
  session = createSession({
    tokens,
    store: {
      ...store,
      compareAndSet(expected, next) {
        // Before the write is sent, so that the time errs against us.
        committedAt = now();
        return store.compareAndSet(expected, next);
      },
    },
    async refresh() {
      tokenCalls++;
      await sleep(TOKEN_ENDPOINT_MS);
      return issueTokens(tokens.expires_in);
    },
  });
  await session.ready();
  // Otherwise all processes compile their client, and collect what their start left, in the same expiry.
  for (let read = 0; read < WARM_UP_READS; read++) await store.read();
  globalThis.gc?.();
}

export async function getToken() {
  tokenCalls = 0;
  committedAt = undefined;
  const accessToken = await session.getAccessToken();
  return { resumedAt: now(), accessToken, committedAt, tokenCalls };
}
