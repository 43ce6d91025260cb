import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { reply } from '../../support/backend.ts';
import { createGate, rejection } from '../../support/gate.ts';
import { callAll, PATIENTLY, type StoreKind, startFleet, USER_1 } from '../fleet.ts';

const leaseMs = 2000;

/** Holds the next token call at a gate, before the server has looked at its refresh token. */
function holdCall(backend, answer) {
  const gate = createGate();
  backend.scriptRefreshes(async (seen, response) => {
    await gate.pass();
    reply(response, ...answer(seen));
  });
  return gate;
}

export function describeLostHolder({ store, open, isMissing }: StoreKind) {
  describe.skipIf(isMissing)(`the holder of the lock on ${store}`, () => {
    /** The first sharer has the lock, and its token call waits at the gate. */
    async function startWithHolder(size, answer) {
      const place = await open();
      const { backend, join, sharers } = await startFleet(place, size, { leaseMs });
      const [holder, ...others] = sharers;
      const gate = holdCall(backend, (seen) => answer(backend, seen));
      backend.expire();
      const request = holder.call('get');
      await gate.reached;
      return { place, backend, join, holder, others, gate, request };
    }

    test('is killed, and one of those that wait takes over', async () => {
      const { backend, holder, others, request } = await startWithHolder(4, () => [503, {}]);
      const answers = callAll(others, 'get');
      await expect.poll(() => callAll(others, 'counts'), PATIENTLY).toMatchObject(Array(3).fill({ lockRequests: 1 }));
      await Promise.all([rejection(request), holder.kill()]);

      expect(await answers).toEqual(Array(3).fill(USER_1));
      expect(backend.tokenCalls).toHaveLength(2);
      expect(backend.reuses).toBe(0);
    });

    test('is killed, and its lease counts for one that has a far longer lease', async () => {
      const { backend, holder, join, request } = await startWithHolder(1, () => [503, {}]);
      const other = await join({ leaseMs: 600_000 });
      await Promise.all([rejection(request), holder.kill()]);

      expect(await other.call('get')).toEqual(USER_1);
      expect(backend.reuses).toBe(0);
    });

    test('is killed after the server has rotated, and the others are told that the grant is gone', async () => {
      const { backend, holder, others, request } = await startWithHolder(2, () => [503, {}]);
      backend.rotate(backend.tokenCalls[0]);
      await Promise.all([rejection(request), holder.kill()]);

      await expect(others[0].call('get')).rejects.toMatchObject({ code: 'session_ended', reason: 'grant_rejected' });
    });

    test('renews the lease while its refresh outlasts it', async () => {
      const { backend, others, gate, request } = await startWithHolder(2, (backend, seen) => backend.rotate(seen));
      const waiting = others[0].call('get');
      await sleep(2.5 * leaseMs);
      expect(await others[0].call('counts')).toMatchObject({ lockRequests: 1, locksTaken: 0 });
      gate.open();

      expect(await Promise.all([request, waiting])).toEqual([USER_1, USER_1]);
      expect(backend.tokenCalls).toHaveLength(1);
    });

    test.each([
      ['older tokens', [200, { access_token: 'access-token-late', refresh_token: 'refresh-token-late' }]],
      ['invalid_grant', [400, { error: 'invalid_grant' }]],
    ])('wakes past its lease to a reply with %s, and adopts the newer record', async (_, answer) => {
      const { place, backend, holder, others, gate, request } = await startWithHolder(2, () => answer);
      holder.freeze();
      expect(await others[0].call('get')).toEqual(USER_1);
      const newer = await place.read();
      gate.open();
      holder.wake();

      expect(await request).toEqual(USER_1);
      expect(await holder.call('counts')).toMatchObject({ ended: 0 });
      expect(await holder.leave()).toBe(0);
      expect(await place.read()).toBe(newer);
      expect(backend.tokenCalls).toHaveLength(2);
    });

    test("wakes past its lease, and does not free its successor's lock", async () => {
      const refusal = [400, { error: 'invalid_client' }];
      const { backend, holder, others, gate, request } = await startWithHolder(3, () => refusal);
      const [successor, third] = others;
      holder.freeze();
      const successorGate = backend.holdRefresh();
      const successorRequest = successor.call('get');
      await successorGate.reached;
      gate.open();
      holder.wake();
      await expect(request).rejects.toMatchObject({ code: 'refresh_failed' });

      const thirdRequest = third.call('get');
      await expect.poll(() => third.call('counts'), PATIENTLY).toMatchObject({ lockRequests: 1 });
      await sleep(300);
      expect(await third.call('counts')).toMatchObject({ locksTaken: 0 });
      successorGate.open();
      expect(await Promise.all([successorRequest, thirdRequest])).toEqual([USER_1, USER_1]);
      expect(backend.reuses).toBe(0);
    });

    test('wakes past its lease while nobody waited, and saves its tokens', async () => {
      const { backend, holder, others, gate, request } = await startWithHolder(2, (backend, seen) =>
        backend.rotate(seen),
      );
      holder.freeze();
      gate.open();
      await sleep(1.2 * leaseMs);
      holder.wake();

      expect(await request).toEqual(USER_1);
      expect(await others[0].call('get')).toEqual(USER_1);
      expect(backend.tokenCalls).toHaveLength(1);
    });
  });
}
