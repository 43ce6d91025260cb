import { inspect } from 'node:util';
import { createSession } from 'bearerkit';
import { redisStore } from 'bearerkit/redis';
import { RESP_TYPES } from 'redis';
import { createClient as createOldClient } from 'redis-4';
import { beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { rejection } from '../support/gate.ts';
import { hasRedis, LIBRARIES, startRedis } from '../support/redis.ts';

const never = new AbortController().signal;
const HOUR = 3_600_000;
const RECORD = 'bearerkit:{user:42}:record';

describe.skipIf(!hasRedis)('redisStore', () => {
  let redis;
  beforeAll(async () => {
    redis = await startRedis();
    return redis.close;
  });
  beforeEach(() => redis.admin.flushall());

  describe.each(LIBRARIES)('on %s', (library) => {
    let client;
    beforeAll(async () => {
      client = await redis.connect(library);
    });
    const open = (options = {}) => redisStore({ client, key: 'user:42', ...options });

    test.each([
      ['user:42', 'bearerkit:{user:42}'],
      ['{a}', 'bearerkit:{%7Ba%7D}'],
      ['%7Ba%7D', 'bearerkit:{%257Ba%257D}'],
      ['Zoë 🔑\r\n*', 'bearerkit:{Zoë 🔑\r\n*}'],
    ])('keeps %j under the names that every release uses', async (key, stem) => {
      const store = open({ key });
      await store.compareAndSet(undefined, 'record');
      const free = await store.lock(never);
      expect((await redis.admin.keys('*')).sort()).toEqual([`${stem}:lock`, `${stem}:record`]);
      expect(await redis.admin.pttl(`${stem}:lock`)).toBeGreaterThan(60_000);
      expect(await redis.admin.pttl(`${stem}:lock`)).toBeLessThanOrEqual(70_000);

      await free();
      expect(await redis.admin.keys('*')).toEqual([`${stem}:record`]);
      expect([await redis.admin.get(store.name), await redis.admin.pttl(store.name)]).toEqual(['record', -1]);
    });

    test("puts both keys under the client's keyPrefix", async () => {
      const store = open({ client: await redis.connect(library, { keyPrefix: 'shop:' }) });
      await store.compareAndSet(undefined, 'record');
      const free = await store.lock(never);
      expect((await redis.admin.keys('*')).sort()).toEqual(['shop:bearerkit:{user:42}:lock', `shop:${RECORD}`]);
      expect(await store.read()).toBe('record');
      await free();
    });

    test('costs no command per request, and six for a refresh', async () => {
      const refresh = () => ({ accessToken: 'second' });
      const session = createSession({ tokens: { accessToken: 'first' }, refresh, store: open() });
      await session.ready();
      const commands = async () => Number((await redis.admin.info('commandstats')).match(/eval:calls=(\d+)/)[1]);
      const [before, startedAt] = [await commands(), Date.now()];
      for (let request = 0; request < 1000; request++) await session.getAccessToken();
      await session.refresh();
      // A slow run adds a read for each second, and a renewal now and then.
      expect((await commands()) - before).toBeLessThanOrEqual(6 + Math.floor((Date.now() - startedAt) / 500));
    });

    describe('with idleExpiryMs', () => {
      const age = () => redis.admin.pexpire(RECORD, HOUR / 2);

      test('a write and a read each keep the record that long, and a tenth more at most', async () => {
        const store = open({ idleExpiryMs: HOUR });
        for (const use of [() => store.compareAndSet(undefined, 'record'), store.read]) {
          await age();
          await use();
          expect(await redis.admin.pttl(RECORD)).toBeGreaterThan(HOUR);
          expect(await redis.admin.pttl(RECORD)).toBeLessThanOrEqual(1.1 * HOUR);
        }
      });

      test('a read writes nothing while there is time enough', async () => {
        await redis.admin.set(RECORD, 'record', 'PX', 2 * HOUR);
        await open({ idleExpiryMs: HOUR }).read();
        expect(await redis.admin.pttl(RECORD)).toBeGreaterThan(1.5 * HOUR);
      });

      test('the option can be turned on and off for a record that exists', async () => {
        await open().compareAndSet(undefined, 'record');
        await open({ idleExpiryMs: HOUR }).read();
        expect(await redis.admin.pttl(RECORD)).toBeGreaterThan(HOUR);
        await open().read();
        expect(await redis.admin.pttl(RECORD)).toBe(-1);
      });

      test('a restart with old tokens keeps a sign-out alive, and seeds again only once that has expired', async () => {
        const restart = () => createSession({ tokens: { accessToken: 'old' }, store: open({ idleExpiryMs: HOUR }) });
        await restart().signOut();
        await age();
        expect(await restart().ready()).toMatchObject({ status: 'signed-out' });
        expect(await redis.admin.pttl(RECORD)).toBeGreaterThan(HOUR);

        await redis.admin.pexpire(RECORD, 0);
        expect(await restart().ready()).toMatchObject({ status: 'signed-in' });
      });

      test('a server that refuses writes is still read', async () => {
        await redis.admin.set(RECORD, 'record');
        await redis.admin.config('SET', 'min-replicas-to-write', 1);
        onTestFinished(() => redis.admin.config('SET', 'min-replicas-to-write', 0));
        expect(await open({ idleExpiryMs: HOUR }).read()).toBe('record');
      });
    });

    test('bytes that are not UTF-8 are replaced only while they are what was read', async () => {
      const store = open();
      await redis.admin.set(RECORD, Buffer.from([0x61, 0xff]));
      expect(await store.compareAndSet('b\uFFFD', 'next')).toBe(false);
      expect(await store.compareAndSet(await store.read(), 'next')).toBe(true);
      expect(await store.read()).toBe('next');
    });

    test('a refused write gives the cause, and no part of either record', async () => {
      const store = open();
      await store.compareAndSet(undefined, 'old-secret');
      await redis.admin.config('SET', 'maxmemory', 1);
      onTestFinished(() => redis.admin.config('SET', 'maxmemory', 0));
      const error = await rejection(store.compareAndSet('old-secret', 'new-secret'));
      expect(error.message).toMatch(/^OOM/);
      expect(inspect(error, { depth: null, showHidden: true })).not.toContain('-secret');
    });

    test('a server without EVAL does not get to quote the arguments', async () => {
      const restricted = await startRedis({ 'rename-command': ['EVAL', 'HIDDEN'] });
      onTestFinished(restricted.close);
      const store = open({ client: await restricted.connect(library) });
      await expect(store.compareAndSet(undefined, 'secret')).rejects.toThrow(/^ERR unknown command 'eval'$/i);
    });
  });

  async function connectOld(options = {}) {
    const client = createOldClient({ url: redis.url, ...options });
    await client.connect();
    onTestFinished(() => client.disconnect());
    return client;
  }

  test.each([
    ['node-redis 4 in legacyMode', () => connectOld({ legacyMode: true }), /`legacyMode`, pass `client.v4`/],
    ["node-redis's legacy()", async () => (await redis.connect()).legacy(), /`client.legacy\(\)`, pass `client`/],
  ])('refuses %s by name', async (_, connect, message) => {
    const client = await connect();
    expect(() => redisStore({ client, key: 'user:42' })).toThrow(TypeError);
    expect(() => redisStore({ client, key: 'user:42' })).toThrow(message);
  });

  test('does not take what a pipeline returns for a record', async () => {
    const store = redisStore({ client: redis.admin.pipeline(), key: 'user:42' });
    await expect(createSession({ store }).ready()).rejects.toThrow(/gave no promise.*not a pipeline/);
  });

  test.each([
    ['node-redis 4', connectOld],
    ['the `v4` of node-redis 4 in legacyMode', async () => (await connectOld({ legacyMode: true })).v4],
    ['node-redis with RESP2', () => redis.connect('node-redis', { RESP: 2 })],
    [
      'node-redis with a client-side cache',
      () => redis.connect('node-redis', { RESP: 3, clientSideCache: { ttl: 0 } }),
    ],
    [
      'node-redis that gives Buffers',
      async () =>
        (await redis.connect()).withTypeMapping({
          [RESP_TYPES.BLOB_STRING]: Buffer,
          [RESP_TYPES.SIMPLE_STRING]: Buffer,
        }),
    ],
    [
      'ioredis with auto-pipelining',
      () => redis.connect('ioredis', { enableAutoPipelining: true, stringNumbers: true }),
    ],
  ])('works on %s', async (_, connect) => {
    const store = redisStore({ client: await connect(), key: 'user:42' });
    expect(await store.read()).toBeUndefined();
    const free = await store.lock(never);
    expect([await store.compareAndSet(undefined, 'é'), await store.compareAndSet(undefined, 'b')]).toEqual([
      true,
      false,
    ]);
    await free();
    expect(await store.read()).toBe('é');
    expect(await redis.admin.keys('*')).toEqual([RECORD]);
  });

  test('a lease that is too short for the way to the server is named, and freed', async () => {
    vi.useFakeTimers({ toFake: ['performance'] });
    onTestFinished(() => void vi.useRealTimers());
    const near = await redis.connect(LIBRARIES[0]);
    const evaluate = near.eval.bind(near);
    vi.spyOn(near, 'eval').mockImplementation((...values) =>
      evaluate(...values).finally(() => vi.advanceTimersByTime(40_000)),
    );
    await expect(redisStore({ client: near, key: 'far', leaseMs: 60_000 }).lock(never)).rejects.toThrow('`leaseMs`');
    await vi.waitUntil(async () => (await redis.admin.dbsize()) === 0, { timeout: 30_000 });
  });

  test('a thousand sessions in use open no connection, and leave no timer', async () => {
    const client = await redis.connect();
    const connections = async () => (await redis.admin.info('stats')).match(/total_connections_received:\d+/)[0];
    const before = await connections();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] });
    onTestFinished(() => void vi.useRealTimers());
    // The client has a timer of its own.
    await client.ping();
    const timers = vi.getTimerCount();
    for (let user = 0; user < 1000; user++) {
      const store = redisStore({ client, key: `user:${user}`, idleExpiryMs: HOUR });
      await createSession({ store, refresh: () => ({ accessToken: 'token' }) }).getAccessToken();
    }
    expect(vi.getTimerCount()).toBe(timers);
    expect([await connections(), await redis.admin.dbsize()]).toEqual([before, 1000]);
  });
});

const client = { eval() {}, evalSha() {} };

test.each([
  [undefined, /takes an object/],
  [{ key: 'a' }, /`client`/],
  [{ client: 'redis://127.0.0.1', key: 'a' }, /`client`/],
  [{ client: Promise.resolve(client), key: 'a' }, /await it/],
  [{ client: { eval() {} }, key: 'a' }, /node-redis or ioredis/],
  [{ client }, /`key`/],
  [{ client, key: '' }, /`key`/],
  [{ client, key: 42 }, /`key`/],
  [{ client, key: 'a\uD800' }, /`key`/],
  [{ client, key: 'a', leaseMs: 10 }, /`leaseMs`/],
  [{ client, key: 'a', leaseMs: 1000.5 }, /`leaseMs`/],
  [{ client, key: 'a', idleExpiryMs: 3600 }, /`idleExpiryMs`.*60000 or more/],
  [{ client, key: 'a', ttl: 3600 }, /no option `ttl`/],
])('the options %j are a TypeError', (options, message) => {
  expect(() => redisStore(options)).toThrow(TypeError);
  expect(() => redisStore(options)).toThrow(message);
});
