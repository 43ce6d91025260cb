// Views beside the last release, and across the two builds of this one.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { memoryStore } from 'bearerkit';
import { describe, expect, test, vi } from 'vitest';
import { flush, useFakeClock } from '../session/support.ts';
import { rejection } from '../support/gate.ts';
import { importReleased } from '../support/released.ts';
import { BILLING, createIssuer, REPORTS, recordIn, refusal, setUp, withViews } from './support.ts';

const released = await importReleased('index');
const builds = {
  ESM: await import('../../dist/index.js'),
  CommonJS: createRequire(import.meta.url)('../../dist/index.cjs'),
};

useFakeClock();

describe('on a store that the release shares,', () => {
  async function setUpBoth() {
    const family = await setUp();
    const old = released.createSession({ store: family.store, refresh: family.issuer.refresh });
    await Promise.all([family.reports.ready(), old.ready()]);
    return { ...family, old };
  }

  test("refreshes take turns, and neither side loses the other's tokens", async () => {
    const { session, reports, billing, old, issuer, share } = await setUpBoth();
    expect(await old.getTokens()).toMatchObject({ accessToken: 'own-token-1', refreshToken: 'refresh-token-2' });
    await old.refresh();
    expect([await share().reports.getAccessToken(), await session.getAccessToken()]).toEqual([
      'reports-token-2',
      'own-token-3',
    ]);
    for (let round = 0; round < 3; round++) await Promise.all([reports.refresh(), old.refresh(), billing.refresh()]);
    expect(issuer.refresh).toHaveBeenCalledTimes(11);
    expect(issuer.refusals).toBe(0);
    expect(await old.getAccessToken()).toBe(await session.getAccessToken());
  });

  test("the release gets its own token where there is only another API's", async () => {
    const { session, reports, old, issuer } = await setUpBoth();
    await session.signIn({ refreshToken: issuer.issue().refreshToken });
    await reports.ready();
    await flush();
    expect(await old.getAccessToken()).toBe('own-token-5');
  });

  describe.each(['old', 'reports'])('through `%s`', (name) => {
    test.each(['signed_out', 'grant_rejected'])('%s ends both, and no token outlives it', async (reason) => {
      const all = await setUpBoth();
      all.issuer.revoke();
      await (reason === 'signed_out' ? all[name].signOut() : rejection(all[name].refresh()));
      await flush();
      for (const one of [all.old, all.session, all.reports]) {
        await expect(one.getAccessToken()).rejects.toMatchObject({ code: 'session_ended', reason });
      }
      expect(await all.store.read()).not.toContain('-token-');
      await all[name].signIn(all.issuer.issue());
      await flush();
      expect([await all.old.getAccessToken(), await all.reports.getAccessToken()]).toEqual([
        'own-token-3',
        'reports-token-4',
      ]);
    });
  });

  test('a Retry-After in the record lasts until its token is replaced, also by the release', async () => {
    const { session, reports, old, issuer, store, share } = await setUpBoth();
    const busy = () => refusal('slow_down', 429, { 'retry-after': '120' });
    issuer.script(busy, busy);
    await Promise.all([rejection(session.refresh()), rejection(reports.refresh())]);
    expect(await recordIn(store)).toHaveProperty('retryAfter');
    await old.refresh();
    const fresh = share();
    await fresh.session.refresh();
    expect(await old.getAccessToken()).toBe('own-token-4');
    await expect(fresh.reports.refresh()).rejects.toMatchObject({ retryAfterMs: 120_000 });
    expect(issuer.refresh).toHaveBeenCalledTimes(5);
  });
});

test('the sample record with audiences opens whole, here and in the release', async () => {
  vi.setSystemTime(Date.UTC(2026, 11, 1, 0, 1));
  const store = memoryStore();
  await store.compareAndSet(
    undefined,
    readFileSync(new URL('../stores/records/v1-audiences.json', import.meta.url), 'utf8'),
  );
  const refresh = vi.fn(({ target }) => ({ accessToken: 'next-token', target }));
  const { session, reports, billing } = withViews({ store, refresh });
  const own = { accessToken: 'own-token-1', refreshToken: 'refresh-token-3' };
  expect(await released.createSession({ store }).getTokens()).toMatchObject(own);
  expect(await session.getTokens()).toMatchObject(own);
  const scopes = ['reports:read', 'reports:write'];
  expect(await reports.getTokens()).toMatchObject({ accessToken: 'reports-token-3', scopes });
  await expect(billing.getAccessToken()).rejects.toMatchObject({ retryAfterMs: 60_000 });
  await reports.refresh();
  expect(refresh.mock.calls).toMatchObject([[{ refreshToken: 'refresh-token-3', target: { ...REPORTS, scopes } }]]);
});

describe.each([
  ['ESM', 'CommonJS'],
  ['CommonJS', 'ESM'],
])('a session from the %s build, with a view from the %s build,', (first, second) => {
  const [ofSession, ofView] = [builds[first], builds[second]];

  test('shares tokens, tells a missing consent from a dead grant, and ends', async () => {
    const issuer = createIssuer();
    const session = ofSession.createSession({ tokens: issuer.issue(), refresh: issuer.refresh });
    const reports = ofView.audienceSession(session, REPORTS);
    expect(await reports.getAccessToken()).toBe('reports-token-2');
    expect(await ofSession.audienceSession(session, REPORTS).getAccessToken()).toBe('reports-token-2');
    issuer.script(() => refusal('invalid_grant'));
    const error = await rejection(ofView.audienceSession(session, BILLING).getAccessToken());
    expect(error).toMatchObject({ code: 'refresh_failed', message: expect.stringMatching(/consent/) });
    issuer.revoke();
    await vi.advanceTimersByTimeAsync(30_001);
    await expect(reports.refresh()).rejects.toMatchObject({ reason: 'grant_rejected' });
  });

  test('keeps a reply that finds the store emptied', async () => {
    let text: string | undefined;
    const store = {
      read: async () => text,
      async compareAndSet(_, next) {
        text = next;
        return true;
      },
    };
    const refresh = vi.fn(({ target }) => {
      text = undefined;
      return { accessToken: `token-${refresh.mock.calls.length}`, target };
    });
    const reports = ofView.audienceSession(ofSession.createSession({ store, refresh }), REPORTS);
    await reports.ready();
    await reports.refresh();
    expect(await reports.getAccessToken()).toBe('token-2');
  });
});
