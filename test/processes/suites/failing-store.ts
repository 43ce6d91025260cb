import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { rejection } from '../../support/gate.ts';
import { callAll, PATIENTLY, type StoreKind, startFleet, USER_1 } from '../fleet.ts';

export function describeFailingStore({ store, open, isMissing }: StoreKind) {
  describe.skipIf(isMissing)(`processes on ${store}`, () => {
    test('use a working token while it is unreachable, refresh nothing, and recover by themselves', async () => {
      const place = await open();
      const { backend, sharers } = await startFleet(place, 2);
      const mend = await place.outage();
      await sleep(1010);
      expect(await callAll(sharers, 'get')).toEqual([USER_1, USER_1]);

      backend.expire();
      const errors = await Promise.all(sharers.map((sharer) => rejection(sharer.call('get'))));
      expect(errors).toMatchObject(
        Array(2).fill({ code: 'store_failed', message: expect.stringContaining(place.name) }),
      );
      expect(backend.tokenCalls).toEqual([]);

      await mend();
      await expect.poll(() => callAll(sharers, 'get'), PATIENTLY).toEqual([USER_1, USER_1]);
      expect(backend.tokenCalls).toHaveLength(1);
    });

    test.each([
      ['refuses the write', 'refuseWrites'],
      ['goes away', 'outage'],
    ])('lose no rotated token when it %s during a refresh, for longer than the lease', async (_, fault) => {
      const place = await open();
      const { backend, sharers } = await startFleet(place, 2, { leaseMs: 4000 });
      const [holder, other] = sharers;
      const gate = backend.holdRefresh();
      backend.expire();
      const request = holder.call('get');
      await gate.reached;
      const mend = await place[fault]();
      gate.open();
      expect(await request).toEqual(USER_1);
      expect((await holder.call('counts')).storeFailed).toBeGreaterThan(0);

      const waiting = other.call('get').catch((error) => error.code);
      await sleep(4500);
      await mend();
      expect([USER_1, 'store_failed']).toContainEqual(await waiting);
      await expect.poll(() => other.call('get'), PATIENTLY).toEqual(USER_1);
      expect(await place.read()).toContain('refresh-token-2');
      expect(backend.tokenCalls).toHaveLength(1);
    });
  });
}
