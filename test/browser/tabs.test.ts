import { describe, expect, it } from 'vitest';
import { BROWSERS } from '../matrix/browsers/browsers.ts';
import { createGate } from '../support/gate.ts';
import { eventually, get, signIn, startWorker, statusOf, TRANSPORTS, useSite, waitersForLock } from './site.ts';

for (const { name, isInstalled, useBrowser } of BROWSERS) {
  describe.skipIf(!isInstalled)(`tabs of ${name} that share a session`, () => describeTabs(useSite(useBrowser)));
}

function describeTabs(startSite: ReturnType<typeof useSite>) {
  it.each(TRANSPORTS)(
    'make 60 token calls for 60 revocations in 6 tabs, and fail no request: %s',
    { timeout: 240_000 },
    async (transport) => {
      const { backend, openSignedInTabs, refuseAllAtOnce } = await startSite({ transport });
      const tabs = await openSignedInTabs(6);
      const outcomes = [];
      for (let round = 0; round < 60; round++) outcomes.push(...(await refuseAllAtOnce(tabs)));
      expect(outcomes).toEqual(Array(360).fill('user-1'));
      expect(backend.tokenCalls).toHaveLength(60);
      expect(backend.reuses).toBe(0);
    },
  );

  it('share one refresh with a worker', async () => {
    const { backend, openSignedInTabs, refuseAllAtOnce } = await startSite();
    const [tab] = await openSignedInTabs(1);
    const worker = await startWorker(tab);
    for (let round = 0; round < 5; round++) expect(await refuseAllAtOnce([tab, worker])).toEqual(['user-1', 'user-1']);
    expect(backend.tokenCalls).toHaveLength(5);
    await worker.evaluate(() => app.session.signOut());
    await eventually(() => statusOf(tab)).toBe('signed-out');
  });

  it('see `state` change and get each event once, with no request and a clock that stands still', async () => {
    const { backend, openSignedInTabs } = await startSite({ frozenAt: Date.now() });
    const [acting, idle] = await openSignedInTabs(2);
    await idle.evaluate(() => {
      globalThis.states = [];
      app.session.subscribe(() => globalThis.states.push(app.session.state.scopes?.[0] ?? app.session.state.status));
    });
    const readStates = () => idle.evaluate(() => globalThis.states);

    await acting.evaluate(() => app.session.signOut());
    await eventually(readStates).toEqual(['signed-out']);
    await signIn(acting, { ...backend.issue('user-2'), scope: 'orders:read' });
    await eventually(readStates).toEqual(['signed-out', 'orders:read']);
    await acting.evaluate(() => app.session.refresh());
    await eventually(() => idle.evaluate(() => app.events)).toEqual(['ended', 'signed-in', 'refreshed']);
    expect(await get(idle)).toBe('user-2');
  });

  it('share one refresh through an encrypted record', async () => {
    const { backend, openSignedInTabs, refuseAllAtOnce } = await startSite({ key: 'ab'.repeat(32) });
    const tabs = await openSignedInTabs(2);
    for (let round = 0; round < 5; round++) expect(await refuseAllAtOnce(tabs)).toEqual(['user-1', 'user-1']);
    expect(backend.tokenCalls).toHaveLength(5);
  });

  it('all end on a dead grant, after one token call', async () => {
    const { backend, openSignedInTabs, refuseAllAtOnce } = await startSite();
    const tabs = await openSignedInTabs(3);
    backend.revoke();
    expect(await refuseAllAtOnce(tabs)).toEqual(Array(3).fill('session_ended grant_rejected'));
    expect(backend.tokenCalls).toHaveLength(1);
  });

  it('find the rotated tokens after all were closed', async () => {
    const { backend, openSignedInTabs, openTab, refuseAllAtOnce } = await startSite();
    const [first] = await openSignedInTabs(1);
    await refuseAllAtOnce([first]);
    await first.close();
    expect(await refuseAllAtOnce([await openTab()])).toEqual(['user-1']);
    expect(backend.reuses).toBe(0);
  });

  describe("when the lock holder's tab is closed", () => {
    async function closeHolder(isTokenSpent: boolean) {
      const { backend, openSignedInTabs } = await startSite();
      const [holder, waiter] = await openSignedInTabs(2);
      const gate = createGate();
      backend.scriptRefreshes((seen) => {
        if (isTokenSpent) backend.rotate(seen);
        return gate.pass();
      });
      backend.expire();
      await holder.evaluate(() => void app.get('/orders'));
      await gate.reached;
      const outcome = get(waiter);
      await eventually(() => waitersForLock(waiter)).toBe(1);
      expect(backend.tokenCalls).toHaveLength(1);
      await holder.close();
      return { outcome: await outcome, tokenCalls: backend.tokenCalls.length };
    }

    it('another takes over', async () => {
      expect(await closeHolder(false)).toEqual({ outcome: 'user-1', tokenCalls: 2 });
    });

    it('the session ends with a typed error if the server had already rotated the token', async () => {
      expect(await closeHolder(true)).toEqual({ outcome: 'session_ended grant_rejected', tokenCalls: 2 });
    });
  });
}
