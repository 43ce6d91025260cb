import { setImmediate } from 'node:timers/promises';
import { createClient, createSessionPool, memoryStore } from 'bearerkit';
import { cpuMicroseconds, liveHeap, repeat } from '../harness/meters.ts';
import { BASE_URL, serveInMemory } from '../memory-api.ts';
import { issueTokens } from '../traffic.ts';

const BATCH = 1000;
const KEYS_PER_REFRESH = 50;
const TIMED_GETS = 100_000;

/**
 * Gets a token for each of ever new keys, and for some sends a request that is refused. Resolves to the live heap after
 * each of these numbers of keys.
 */
export async function heapsAfter(max: number, marks: number[]) {
  const [valid, refused] = [issueTokens(), issueTokens()];
  let refreshes = 0;
  const refresh = async () => valid;
  const sessions = createSessionPool(
    (key) => ({ refresh, store: memoryStore(), tokens: Number(key) % KEYS_PER_REFRESH ? valid : refused }),
    { max },
  );
  sessions.on('refreshed', () => refreshes++);
  const api = createClient({ baseURL: BASE_URL, adapter: serveInMemory((token) => token === valid.access_token) });
  function use(key: number): Promise<unknown> {
    const session = sessions.get(`${key}`);
    return key % KEYS_PER_REFRESH ? session.getAccessToken() : api.get('/orders/7', { bearer: { session } });
  }

  const heaps: number[] = [];
  for (let keys = BATCH; heaps.length < marks.length; keys += BATCH) {
    await repeat(BATCH, 16, (index) => use(keys - index));
    await setImmediate();
    if (!marks.includes(keys)) continue;
    await sessions.settled();
    heaps.push(await liveHeap());
  }
  return { heaps, refreshes };
}

/** The CPU time of `get` on a full pool, in microseconds. */
export function timesOfGet(max: number) {
  const sessions = createSessionPool(() => ({ store: memoryStore() }), { max });
  function time(userOf: (index: number) => number): number {
    const keys = Array.from({ length: TIMED_GETS }, (_, index) => `user:${userOf(index)}`);
    for (const key of keys.slice(0, max)) sessions.get(key);
    const startedAt = cpuMicroseconds();
    for (const key of keys.slice(max)) sessions.get(key);
    return (cpuMicroseconds() - startedAt) / (TIMED_GETS - max);
  }
  return { inTurn: time((index) => index % max), same: time(() => 0), evicting: time((index) => max + index) };
}
