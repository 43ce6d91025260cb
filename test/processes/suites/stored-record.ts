import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { rejection } from '../../support/gate.ts';
import { type StoreKind, startFleet, startSharer, USER_1 } from '../fleet.ts';

const UNUSABLE = [
  ['cut short', '{"version":1,"tokens":{"accessToken":"access-token-1', /damaged/],
  ['not UTF-8', Buffer.from([0x7b, 0xc3, 0x28, 0xff, 0xe2, 0x82]), /damaged/],
  ['all zeros', Buffer.alloc(64), /damaged/],
  ['of a newer format', '{"version":2,"sealed":"access-token-1"}', /newer format/],
] as const;

export function describeStoredRecord({ store, open, isMissing, holdsOnlyText }: StoreKind) {
  const unusable = UNUSABLE.filter(([, content]) => !holdsOnlyText || typeof content === 'string');

  describe.skipIf(isMissing)(`the record on ${store}`, () => {
    test('is not overwritten by a restart with the first tokens', async () => {
      const { backend, sharers, join } = await startFleet(await open(), 1);
      await sharers[0].call('refresh');
      await sharers[0].kill();
      backend.expire();
      const restarted = await join();
      expect(await restarted.call('get')).toEqual(USER_1);
      expect(backend.reuses).toBe(0);

      await restarted.call('signOut');
      await expect((await join()).call('get')).rejects.toMatchObject({ reason: 'signed_out' });
    });

    test('takes a new refresh token after its grant has died, and not the old one', async () => {
      const { backend, sharers, join } = await startFleet(await open(), 1);
      backend.revoke();
      await expect(sharers[0].call('get')).rejects.toMatchObject({ reason: 'grant_rejected' });
      await expect((await join()).call('get')).rejects.toMatchObject({ reason: 'grant_rejected' });
      expect(backend.tokenCalls).toHaveLength(1);

      const reseeded = await join({ tokens: { refreshToken: backend.issue('user-2').refresh_token } });
      expect(await reseeded.call('get')).toEqual({ user: 'user-2' });
      expect(await (await join()).call('get')).toEqual({ user: 'user-2' });
      expect(backend.tokenCalls).toHaveLength(2);
    });

    test('is gone, and a running process does not seed it again', async () => {
      const place = await open();
      const { backend, sharers } = await startFleet(place, 1);
      await place.remove();
      await sleep(1010);

      await expect(sharers[0].call('get')).rejects.toMatchObject({ code: 'session_ended', reason: 'no_credentials' });
      expect(await place.read().catch(() => null)).toBeNull();
      expect([...backend.requests, ...backend.tokenCalls]).toEqual([]);

      await sharers[0].call('signIn', backend.issue());
      expect(await sharers[0].call('get')).toEqual(USER_1);
    });

    test.each(unusable)(
      'is %s: a StoreError names the place, and only signIn or signOut replaces it',
      async (...row) => {
        const [, content, cause] = row;
        const place = await open();
        const { backend, sharers } = await startFleet(place, 1);
        const [running] = sharers;
        await place.write(content);
        const app = { tokenEndpoint: backend.tokenEndpoint, clientId: 'fleet' };
        const fresh = await startSharer(place, 1, { app, apiUrl: backend.url, tokens: backend.issue() });

        for (const error of [await rejection(fresh.call('get')), await rejection(running.call('refresh'))]) {
          expect(error).toMatchObject({ code: 'store_failed', message: expect.stringContaining(place.name) });
          expect(error.message).toMatch(cause);
          expect(error.message).not.toContain('access-token');
        }
        expect(await place.read()).toBe(content.toString());
        expect(backend.tokenCalls).toEqual([]);

        await fresh.call('signIn', backend.issue('user-2'));
        expect(await place.read()).toContain('refresh-token-3');
        await place.write(content);
        await running.call('signOut');
        expect(JSON.parse(await place.read())).toMatchObject({ version: 1, ended: 'signed_out' });
      },
    );
  });
}
