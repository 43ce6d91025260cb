import { type Lease, takeLease } from '@bearerkit/core';
import { type RedisClient, run } from './client.ts';
import { keyOf } from './keys.ts';

/**
 * The lock's key outlives its lease by this long; every release must agree on it. An outage lets a lease run out under a
 * live holder, who may have a rotated token to save. The key tells the others to give it time to reconnect.
 */
const AFTERLIFE_MS = 60_000;

/**
 * Renews the lock or takes it; or else answers with the record's digest. Being one step for all, it does no harm when a
 * client sends it twice, and it puts back a lock that a restart of Redis has lost. It renews by PEXPIRE, which a server
 * that is out of memory still allows.
 *
 * A holder that renews on time always has three quarters of its lease left. The first waiter to find it late cuts the
 * afterlife off, leaving it half a lease at least. That is kept in Redis, so it counts even if this waiter gives up.
 */
const HOLD = `local holder = redis.call('GET', KEYS[1])
if not holder then return redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2]) end
if holder == ARGV[1] then redis.call('PEXPIRE', KEYS[1], ARGV[2]) return 'OK' end
local lease, life = tonumber(holder:match('^(%d+):') or 0), redis.call('PTTL', KEYS[1])
local left, late = life - ${AFTERLIFE_MS}, 0.6 * lease
if left < late and (life > late or life < 0) then
  redis.call('PEXPIRE', KEYS[1], math.ceil(math.max(left, lease / 2)))
end
return redis.sha1hex(KEYS[2] and redis.call('GET', KEYS[2]) or '')`;

const RELEASE = `if redis.call('GET', KEYS[1]) == ARGV[1] then redis.call('DEL', KEYS[1]) end`;

export interface LockOptions extends Pick<Lease, 'leaseMs' | 'onRecordChange'> {
  client: RedisClient;
  key: string;
}

/** Waits for a session's lock, renews it from then on, and resolves to the way to free it. */
export function takeLock(options: LockOptions, signal: AbortSignal): Promise<() => Promise<void>> {
  const { client, key, leaseMs, onRecordChange } = options;
  const lockKey = keyOf(key, 'lock');
  // It names the lease, since waiters go by the holder's and not by their own.
  const holderId = `${leaseMs}:${crypto.randomUUID()}`;
  let keys = [lockKey, keyOf(key, 'record')];

  async function hold(): Promise<true | string> {
    try {
      const reply = await run(client, HOLD, keys, [holderId, String(leaseMs + AFTERLIFE_MS)]);
      return reply === 'OK' || reply;
    } catch (error) {
      // For as long as a slot is moving, Cluster refuses two keys unless one node has both. One key is always served.
      // ioredis goes back and forth between the two nodes until it gives up.
      if (keys.length === 1 || !/TRYAGAIN|Too many Cluster redirections/.test(String(error))) throw error;
      keys = [lockKey];
      return hold();
    }
  }

  return takeLease({ leaseMs, hold, free: () => run(client, RELEASE, [lockKey], [holderId]), onRecordChange }, signal);
}
