import { setTimeout as sleep } from 'node:timers/promises';
import { startServers } from '@bearerkit/example-servers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { callAll, PATIENTLY, type StoreKind, startFleet, startSharer, USER_1 } from '../fleet.ts';

export function describeOneRefresh({ store, open, isMissing }: StoreKind) {
  describe.skipIf(isMissing)(`processes that share ${store}`, () => {
    test('6 go through 60 revocations with 60 token calls and no failed request', { timeout: 180_000 }, async () => {
      const { backend, sharers } = await startFleet(await open(), 6);
      for (let round = 1; round <= 60; round++) {
        backend.expire();
        expect((await callAll(sharers, 'getMany', 3)).flat()).toEqual(Array(18).fill(USER_1));
        expect(backend.tokenCalls).toHaveLength(round);
      }
      expect(backend.reuses).toBe(0);
      expect(await callAll(sharers, 'counts')).toMatchObject(Array(6).fill({ ended: 0, storeFailed: 0 }));
    });

    test('6 run through four expiries on oidc-provider and keep the grant', { timeout: 180_000 }, async () => {
      const { auth, api, close } = await startServers({ accessTokenSeconds: 4 });
      onTestFinished(close);
      const place = await open();
      const settings = { app: auth.clients.public, apiUrl: api.url, route: '/me' };
      const sharers = await Promise.all(Array.from({ length: 6 }, (_, index) => startSharer(place, index, settings)));
      await sharers[0].call('signIn', await auth.signIn());
      const startedAt = Date.now();

      const traffic = callAll(sharers, 'keepCalling', 2);
      await Promise.race([traffic, expect.poll(() => auth.counts.refreshes, { timeout: 120_000 }).toBeGreaterThan(3)]);
      await callAll(sharers, 'stopCalling');

      expect(await traffic).not.toContain(0);
      // No token is due before three of its four seconds have passed.
      expect(auth.counts.refreshes).toBeLessThanOrEqual(Math.ceil((Date.now() - startedAt) / 3000));
      await sharers[5].call('refresh');
      expect(await callAll(sharers, 'get')).toMatchObject(Array(6).fill({ sub: 'user-1' }));
      expect(auth.counts.reusedRefreshTokens).toBe(0);
    });

    test('all get a 401 while one refresh is out, and wait for it', async () => {
      const { backend, sharers } = await startFleet(await open(), 4);
      const gate = backend.holdRefresh();
      backend.expire();
      const answers = callAll(sharers, 'get');
      await expect.poll(() => callAll(sharers, 'counts'), PATIENTLY).toMatchObject(Array(4).fill({ lockRequests: 1 }));
      gate.open();

      expect(await answers).toEqual(Array(4).fill(USER_1));
      expect(backend.tokenCalls).toHaveLength(1);
    });

    test('an idle one wakes with an old token, finds the stored one dead too, and refreshes once', async () => {
      const { backend, sharers } = await startFleet(await open(), 2);
      const [busy, idle] = sharers;
      await busy.call('refresh');
      backend.expire();

      expect(await idle.call('get')).toEqual(USER_1);
      expect(backend.tokenCalls).toHaveLength(2);
      expect(backend.reuses).toBe(0);
    });

    test('a sign-in or sign-out in one governs what the others begin more than 1 s later', async () => {
      const { backend, sharers } = await startFleet(await open(), 3);
      const [first, ...others] = sharers;
      await callAll(others, 'get');
      await first.call('signIn', backend.issue('user-2'));
      await sleep(1010);
      expect(await callAll(others, 'get')).toEqual([{ user: 'user-2' }, { user: 'user-2' }]);

      await first.call('signOut');
      await sleep(1010);
      for (const other of others) await expect(other.call('get')).rejects.toMatchObject({ reason: 'signed_out' });
      expect(backend.requests).toHaveLength(4);
    });

    test('a sign-out does not wait for the refresh of another, and beats it', async () => {
      const place = await open();
      const { backend, sharers } = await startFleet(place, 2);
      const gate = backend.holdRefresh();
      backend.expire();
      const request = sharers[0].call('get');
      await gate.reached;
      await sharers[1].call('signOut');
      gate.open();

      await expect(request).rejects.toMatchObject({ code: 'session_ended', reason: 'signed_out' });
      expect(await place.read()).not.toMatch(/-token-/);
    });

    test('under steady traffic each reads the store about once a second', async () => {
      const { backend, sharers } = await startFleet(await open(), 2);
      const startedAt = Date.now();
      const before = await callAll(sharers, 'counts');
      const traffic = callAll(sharers, 'keepCalling', 5);
      await expect.poll(() => backend.requests.length, PATIENTLY).toBeGreaterThan(600);
      await callAll(sharers, 'stopCalling');
      await traffic;

      const reads = (await callAll(sharers, 'counts')).map((counts, index) => counts.reads - before[index].reads);
      expect(Math.min(...reads)).toBeGreaterThan(0);
      expect(Math.max(...reads)).toBeLessThanOrEqual(Math.ceil((Date.now() - startedAt) / 1000));
    });

    test('each exits by itself after a refresh', async () => {
      const { backend, sharers } = await startFleet(await open(), 2);
      backend.expire();
      await callAll(sharers, 'get');
      expect(await Promise.all(sharers.map((sharer) => sharer.leave()))).toEqual([0, 0]);
    });
  });
}
