import { randomUUID } from 'node:crypto';
import { redisStore } from 'bearerkit/redis';
import { beforeAll, describe } from 'vitest';
import { describeStoreContract } from '../stores/contract.ts';
import { hasRedis, LIBRARIES, startRedis } from '../support/redis.ts';
import { importReleased } from '../support/released.ts';

describe.skipIf(!hasRedis).each(LIBRARIES)('on %s', (library) => {
  let clients;
  beforeAll(async () => {
    const redis = await startRedis();
    clients = [await redis.connect(library), await redis.connect(library)];
    return redis.close;
  });

  function open() {
    const key = randomUUID();
    return clients.map((client) => redisStore({ client, key }));
  }

  // It signals a change only while it waits for the lock, which lock.test.ts shows.
  describeStoreContract('redisStore', open, { hasWatch: false });

  async function openBesideReleased() {
    const key = randomUUID();
    return [
      redisStore({ client: clients[0], key }),
      (await importReleased('redis')).redisStore({ client: clients[1], key }),
    ];
  }

  describeStoreContract('redisStore, beside the last release,', openBesideReleased, { hasWatch: false });
});
