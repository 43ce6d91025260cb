import { setTimeout as sleep } from 'node:timers/promises';
import type { Session } from 'bearerkit';
import { describe, expect, it } from 'vitest';
import { startBackend } from '../support/backend.ts';
import { bundle, hasChromium, pageFor, useChromium } from '../support/chromium.ts';

// The page's globals, from lifecycle-page.ts.
declare const session: Session;
declare function saveOnLeaving(transport: string, draft: string): void;

const eventually = (read) => expect.poll(read, { timeout: 20_000 });

describe.skipIf(!hasChromium)('a page on indexedDbStore', () => {
  const openProfile = useChromium();

  async function openSignedInTab() {
    const backend = await startBackend();
    const answer = pageFor(await bundle(`${import.meta.dirname}/lifecycle-page.ts`));
    for (const path of ['/', '/app.js']) backend.route(path, (_, response) => answer(path, response));
    const tab = await (await openProfile()).newPage();
    await tab.goto(backend.url);
    await tab.evaluate((tokens) => session.signIn(tokens), backend.issue());
    return { backend, tab };
  }

  it.each(['createFetch', 'axios'])(
    'sends a keepalive POST of %s from pagehide, in 8 of 8 reloads after 2 s idle',
    { timeout: 120_000 },
    async (transport) => {
      const { backend, tab } = await openSignedInTab();
      const drafts = Array.from({ length: 8 }, (_, index) => `draft-${index}`);
      for (const draft of drafts) {
        await tab.evaluate(
          ([transport, draft]) => session.ready().then(() => saveOnLeaving(transport, draft)),
          [transport, draft],
        );
        await sleep(2000);
        await tab.reload();
      }
      const saved = () =>
        backend.requests.filter(({ url }) => url === '/draft').map(({ token, body }) => `${token} ${body}`);
      await eventually(saved).toEqual(drafts.map((draft) => `access-token-1 ${draft}`));
    },
  );

  it('leaves `loading` with no request, when IndexedDB fails for its first 300 ms', async () => {
    const { tab } = await openSignedInTab();
    await tab.reload();
    const failures = await tab.evaluateHandle(() => {
      const failures: unknown[] = [];
      indexedDB.open = () => {
        throw new DOMException('Internal error opening backing store', 'UnknownError');
      };
      setTimeout(() => Reflect.deleteProperty(indexedDB, 'open'), 300);
      session.on('store-failed', (failure) => failures.push(failure));
      session.subscribe(() => {
        document.title = session.state.status;
      });
      return failures;
    });
    await eventually(() => tab.title()).toBe('signed-in');
    expect(await failures.evaluate(({ length }) => length)).toBeGreaterThan(0);
  });
});
