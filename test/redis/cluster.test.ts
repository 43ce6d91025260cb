import { createSession } from 'bearerkit';
import { redisStore } from 'bearerkit/redis';
import { Cluster } from 'ioredis';
import { Cluster as OldCluster } from 'ioredis-5';
import { createCluster } from 'redis';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { startBackend } from '../support/backend.ts';
import { hasRedis, startRedis } from '../support/redis.ts';

const KEYS = ['user:1', 'user:2', '{}', '}', '{', '}{', '{a}', 'a', '%7Ba%7D', 'a}:lock', 'a:record', ' ', 'Zoë'];

describe.skipIf(!hasRedis)('on a cluster of two primaries', () => {
  let nodes;
  beforeAll(async () => {
    const settings = { 'cluster-enabled': 'yes', 'cluster-announce-ip': '127.0.0.1' };
    nodes = [await startRedis(settings), await startRedis(settings)];
    await nodes[0].admin.cluster('ADDSLOTSRANGE', 0, 8191);
    await nodes[1].admin.cluster('ADDSLOTSRANGE', 8192, 16383);
    await nodes[0].admin.cluster('MEET', '127.0.0.1', nodes[1].port, nodes[1].busPort);
    for (const { admin } of nodes) {
      await vi.waitUntil(async () => (await admin.cluster('INFO')).includes('cluster_state:ok'), 60_000);
    }
    return () => Promise.all(nodes.map((node) => node.close()));
  });

  test.each([undefined, 'shop:'])(
    'each key has a session that both libraries share, with prefix %j',
    async (prefix) => {
      await Promise.all(nodes.map(({ admin }) => admin.flushall()));
      const ioredis = new Cluster([{ host: '127.0.0.1', port: nodes[0].port }], { keyPrefix: prefix });
      onTestFinished(() => ioredis.disconnect());
      const nodeRedis = await createCluster({ rootNodes: [{ url: nodes[0].url }], keyPrefix: prefix }).connect();
      onTestFinished(() => nodeRedis.destroy());
      const backend = await startBackend();

      for (const key of KEYS) {
        const tokens = backend.issue(key);
        const sessions = [ioredis, nodeRedis].map((client) =>
          createSession({ tokens, refresh: backend.refresh, store: redisStore({ client, key }) }),
        );
        const readAll = () => Promise.all(sessions.map((session) => session.getAccessToken()));
        expect(await readAll()).toEqual([tokens.access_token, tokens.access_token]);
        await Promise.all(sessions.map((session) => session.refresh()));
        expect(new Set([tokens.access_token, ...(await readAll())]).size).toBe(2);
      }

      expect(backend.tokenCalls).toHaveLength(KEYS.length);
      const sizes = await Promise.all(nodes.map(async ({ admin }) => (await admin.keys('*:record')).length));
      expect(sizes).not.toContain(0);
      expect(sizes[0] + sizes[1]).toBe(KEYS.length);
    },
  );

  const ioredisOf = (Type, options = {}) => {
    const client = new Type([{ host: '127.0.0.1', port: nodes[0].port }], options);
    onTestFinished(() => client.disconnect());
    return client;
  };
  const CLIENTS = {
    async 'node-redis'() {
      const client = await createCluster({ rootNodes: [{ url: nodes[0].url }] }).connect();
      onTestFinished(() => client.destroy());
      return client;
    },
    ioredis: () => ioredisOf(Cluster),
    'ioredis with auto-pipelining': () => ioredisOf(Cluster, { enableAutoPipelining: true }),
    'ioredis 5.10 with auto-pipelining': () => ioredisOf(OldCluster, { enableAutoPipelining: true }),
  };

  describe.each(Object.keys(CLIENTS))('%s', (name) => {
    async function setUp(keys: string[]) {
      await Promise.all(nodes.map(({ admin }) => admin.flushall()));
      const [client, backend] = [await CLIENTS[name](), await startBackend()];
      const sessions = keys.map((key) =>
        createSession({ tokens: backend.issue(key), refresh: backend.refresh, store: redisStore({ client, key }) }),
      );
      const failures = [];
      for (const session of sessions) session.on('store-failed', (failure) => failures.push(failure));
      await Promise.all(sessions.map((session) => session.ready()));
      return { backend, failures, refreshAll: () => Promise.all(sessions.map((session) => session.refresh())) };
    }

    test('serves 20 users at once, and while the slot of one of them moves', async () => {
      const { backend, failures, refreshAll } = await setUp(Array.from({ length: 20 }, (_, user) => `user:${user}`));
      const record = 'bearerkit:{user:7}:record';
      const slot = await nodes[0].admin.cluster('KEYSLOT', record);
      const holds = await nodes[0].admin.cluster('COUNTKEYSINSLOT', slot);
      const [from, to] = holds ? nodes : nodes.toReversed();
      const [fromId, toId] = [await from.admin.cluster('MYID'), await to.admin.cluster('MYID')];
      await refreshAll();

      await to.admin.cluster('SETSLOT', slot, 'IMPORTING', fromId);
      await from.admin.cluster('SETSLOT', slot, 'MIGRATING', toId);
      await refreshAll();
      await from.admin.migrate('127.0.0.1', to.port, record, 0, 5000);
      await refreshAll();
      for (const { admin } of [to, from]) await admin.cluster('SETSLOT', slot, 'NODE', toId);
      await refreshAll();

      expect([backend.tokenCalls.length, backend.reuses, failures]).toEqual([80, 0, []]);
      expect(await to.admin.exists(record)).toBe(1);
    });
  });
});
