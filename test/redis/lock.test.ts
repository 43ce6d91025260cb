import { setTimeout as sleep } from 'node:timers/promises';
import { createSession } from 'bearerkit';
import { redisStore } from 'bearerkit/redis';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startBackend } from '../support/backend.ts';
import { createGate } from '../support/gate.ts';
import { hasRedis, LIBRARIES, startRedis } from '../support/redis.ts';

const never = new AbortController().signal;
const LOCK = 'bearerkit:{user}:lock';
const PATIENTLY = { timeout: 30_000, interval: 20 };

describe.skipIf(!hasRedis).each(LIBRARIES)('the lock on %s', (library) => {
  async function setUp() {
    const redis = await startRedis();
    onTestFinished(redis.close);
    const client = await redis.connect(library);
    const open = (options = {}) => redisStore({ client, key: 'user', leaseMs: 600_000, ...options });
    const isOnline = () => client.isReady ?? client.status === 'ready';
    const goOffline = () => redis.stop().then(() => vi.waitUntil(() => !isOnline(), PATIENTLY));
    /** The same client, with each command passed through `around`. */
    const through = (around) => ({
      [library === 'ioredis' ? 'defineCommand' : 'evalSha']: true,
      eval: (...values) => around(() => client.eval(...values)),
    });
    return { redis, client, open, goOffline, through };
  }

  test('is handed back if the client sends the command after the waiter has left', async () => {
    const { redis, open, goOffline } = await setUp();
    const stats = () => redis.admin.info('commandstats');
    const [deleted, refused] = [/cmdstat_del:calls=1,/, /cmdstat_eval:.*rejected_calls=[1-9]/];
    // A Redis that is still loading refuses the command. Then no lock was taken, and the case has yet to happen.
    do {
      await goOffline();
      const controller = new AbortController();
      const waiting = open().lock(controller.signal);
      controller.abort('left');
      await expect(waiting).rejects.toBe('left');

      await redis.start();
      await expect.poll(stats, PATIENTLY).toSatisfy((text) => deleted.test(text) || refused.test(text));
    } while (refused.test(await stats()));
    expect(await stats()).toMatch(deleted);
    expect(await redis.admin.exists(LOCK)).toBe(0);
  });

  test('fails in bounded time while Redis is away, and can be had afterwards', async () => {
    const { redis, open, goOffline } = await setUp();
    await goOffline();
    await expect(open().lock(never)).rejects.toThrow(/No answer|timed out/);

    await redis.start();
    const free = await open().lock(never);
    expect(await redis.admin.exists(LOCK)).toBe(1);
    await free();
  });

  test('is handed back if it was taken and the answer got lost', async () => {
    const { redis, open, through } = await setUp();
    const client = through((send) => send().then(() => Promise.reject(new Error('Socket closed'))));
    await expect(open({ client }).lock(never)).rejects.toThrow('Socket closed');
    await expect.poll(() => redis.admin.exists(LOCK), PATIENTLY).toBe(0);
  });

  test('is given once, if the client sends each command twice', async () => {
    const { redis, open, through } = await setUp();
    const free = await open({ client: through((send) => send().then(send)) }).lock(never);
    expect(await redis.admin.exists(LOCK)).toBe(1);
    await free();
    expect(await redis.admin.exists(LOCK)).toBe(0);
  });

  test('is not believed if the answer arrives after the lease has gone to another', async () => {
    const { open, through } = await setUp();
    const gate = createGate();
    const client = through((send) => send().finally(gate.pass));
    const controller = new AbortController();
    const late = open({ client, leaseMs: 100 }).lock(controller.signal);
    await gate.reached;
    const free = await open({ leaseMs: 1000 }).lock(never);
    gate.open();
    await sleep(50);
    controller.abort('still waiting');
    await expect(late).rejects.toBe('still waiting');
    await free();
  });

  test('is not taken again by a renewal that was held up until the release', async () => {
    const { redis, open, through } = await setUp();
    const gate = createGate();
    let delayed;
    let isHeld = false;
    const client = through((send) => {
      if (!isHeld || delayed) return send();
      delayed = gate.pass().then(send);
      return delayed;
    });
    const free = await open({ client, leaseMs: 2000 }).lock(never);
    isHeld = true;
    await gate.reached;
    const freeing = free();
    gate.open();
    await Promise.all([freeing, delayed]);
    expect(await redis.admin.exists(LOCK)).toBe(0);
  });

  test('is put back by its holder when Redis has lost it', async () => {
    const { redis, open } = await setUp();
    const free = await open({ leaseMs: 1000 }).lock(never);
    await redis.admin.flushall();
    await expect.poll(() => redis.admin.exists(LOCK), PATIENTLY).toBe(1);
    await free();
  });

  test('is renewed while Redis is out of memory', async () => {
    const { redis, open } = await setUp();
    const free = await open({ leaseMs: 1000 }).lock(never);
    await redis.admin.config('SET', 'maxmemory', 1);
    await redis.admin.pexpire(LOCK, 50_000);
    await expect.poll(() => redis.admin.pttl(LOCK), PATIENTLY).toBeGreaterThan(60_000);
    await free();
  });

  test('stays with a holder whose lease ran out in an outage, and who reconnects later than the others', async () => {
    const { redis, open, through } = await setUp();
    const reconnection = createGate();
    let isOffline = false;
    const client = through((send) => (isOffline ? reconnection.pass().then(send) : send()));
    const free = await open({ client, leaseMs: 8000 }).lock(never);
    isOffline = true;
    await reconnection.reached;
    // As after an outage that took the lease, and ten seconds more.
    await redis.admin.pexpire(LOCK, 50_000);

    const taken = vi.fn();
    const store = open();
    const hasAsked = new Promise<void>((resolve) => store.watch(resolve));
    const waiting = store.lock(never).finally(taken);
    await Promise.race([hasAsked, waiting]);
    reconnection.open();
    await expect.poll(() => redis.admin.pttl(LOCK), PATIENTLY).toBeGreaterThan(60_000);
    expect(taken).not.toHaveBeenCalled();
    await free();
    await (await waiting)();
  });

  test.each([
    ['that is on time keeps its key as it is', 160_000, 160_000],
    ['that is late keeps the rest of its lease, and no more', 119_000, 59_000],
    ['past its lease has half a lease more', 61_000, 50_000],
    ['past its lease is given no time twice', 20_000, 20_000],
    ['without an expiry has half a lease', undefined, 50_000],
  ])('is found by waiters that leave again: a holder %s', async (_, beforeMs, afterMs) => {
    const { redis, open } = await setUp();
    const free = await open({ leaseMs: 100_000 }).lock(never);
    await (beforeMs ? redis.admin.pexpire(LOCK, beforeMs) : redis.admin.persist(LOCK));
    for (const leaseMs of [100, 600_000]) {
      const store = open({ leaseMs });
      const controller = new AbortController();
      store.watch(() => controller.abort('left'));
      await expect(store.lock(controller.signal)).rejects.toBe('left');
    }
    const lifeMs = await redis.admin.pttl(LOCK);
    expect(lifeMs).toBeLessThanOrEqual(afterMs);
    expect(lifeMs).toBeGreaterThan(afterMs - 8000);
    await free();
  });

  test('need not be taken in turn: waiters leave as soon as the record is new', async () => {
    const { redis, open } = await setUp();
    const backend = await startBackend();
    const tokens = backend.issue();
    const sessions = Array.from({ length: 8 }, () =>
      createSession({ tokens, refresh: backend.refresh, store: open() }),
    );
    await Promise.all(sessions.map((session) => session.ready()));
    const free = await open().lock(never);
    await redis.admin.config('RESETSTAT');
    const refreshes = Promise.all(sessions.map((session) => session.refresh()));
    const commands = async () => Number((await redis.admin.info('commandstats')).match(/eval:calls=(\d+)/)?.[1]);
    await expect.poll(commands, PATIENTLY).toBeGreaterThan(50);

    await createSession({ refresh: backend.refresh, store: { ...open(), lock: undefined } }).refresh();
    await refreshes;
    expect(await Promise.all(sessions.map((session) => session.getAccessToken()))).toEqual(
      Array(8).fill('access-token-2'),
    );
    expect(backend.tokenCalls).toHaveLength(1);
    await free();
  });
});
