import type { Servers } from '@bearerkit/example-servers';
import { createClient, createSessionPool, memoryStore } from 'bearerkit';
import { refreshTokenGrant, revocation } from 'bearerkit/oauth';
import { redisStore } from 'bearerkit/redis';
import { createTimeline, tally } from './timeline.ts';

const USERS = ['user-2', 'user-3', 'user-4'];
const HOUR_MS = 3_600_000;

async function connectRedis(url: string) {
  const redis = await import('redis');
  // A service would reconnect. A demo should say at once that the URL is wrong.
  return redis
    .createClient({ url, socket: { reconnectStrategy: false } })
    .on('error', console.error)
    .connect();
}

/** A pool with a session for each user, and one axios instance for all. On Redis, all replicas share them. */
export async function actForManyUsers(servers: Servers, redisUrl: string | undefined): Promise<void> {
  const { auth, api } = servers;
  const redis = redisUrl ? await connectRedis(redisUrl) : undefined;
  const place = redis ? 'on Redis' : 'in memory (set REDIS_URL for Redis)';
  const { watch, step, end } = createTimeline(`Many users on one axios instance, ${place}`, servers);

  // All sessions share these, and so their discovery.
  const refresh = refreshTokenGrant(auth.clients.basic);
  const revoke = revocation(auth.clients.basic);
  const sessions = createSessionPool((user) => ({
    refresh,
    revoke,
    // Memory does for a demo of three users. A pool drops sessions, so a service needs a store that outlives them.
    store: redis ? redisStore({ client: redis, key: `bearerkit-demo:${user}`, idleExpiryMs: HOUR_MS }) : memoryStore(),
  }));
  watch(sessions);

  // With no session of its own, the client never sends a request as somebody else.
  const client = createClient({ baseURL: api.url });
  async function callAs(user: string): Promise<void> {
    const { data } = await client.get<{ sub: string }>('/me', { bearer: { session: sessions.get(user) } });
    if (data.sub !== user) throw new Error(`A request for ${user} was answered for ${data.sub}.`);
  }

  try {
    await step('Three users sign in', async () => {
      for (const user of USERS) await sessions.get(user).signIn(await auth.signIn({ user, client: 'basic' }));
      return tally(USERS.map(callAs));
    });

    await step('The API refuses every token, and each user has 10 requests at once', async () => {
      api.refuseIssuedTokens();
      return tally(USERS.flatMap((user) => Array.from({ length: 10 }, () => callAs(user))));
    });

    await step('They sign out', async () => {
      await Promise.all(USERS.map((user) => sessions.get(user).signOut()));
      return `${auth.counts.revocations} grants revoked at the server`;
    });
    end();
  } finally {
    // A refresh may have outlived its request, and would lose the grant if it could not save.
    await sessions.settled();
    await redis?.close();
  }
}
