import { describe, test } from 'vitest';
import { bundle, hasChromium, servePage, useChromium } from '../support/chromium.ts';
import { goThroughExpiries, startTwoApis } from './two-apis.ts';

function moveClock(ms) {
  const { now } = Date;
  Date.now = () => now() + ms;
}

describe.skipIf(!hasChromium)('in Chromium', () => {
  const openProfile = useChromium();

  test('50 callers on each of two APIs go through four expiries in six tabs', { timeout: 180_000 }, async () => {
    const servers = await startTwoApis();
    const origin = await servePage(await bundle(`${import.meta.dirname}/page.mjs`));
    const profile = await openProfile();
    async function openTab() {
      const tab = await profile.newPage();
      await tab.goto(`${origin}/?${new URLSearchParams({ settings: JSON.stringify(servers.settings) })}`);
      return {
        signIn: (tokens) => tab.evaluate((tokens) => app.signIn(tokens), tokens),
        callBoth: (callers) => tab.evaluate((callers) => app.callBoth(callers), callers),
        moveClock: (ms) => tab.evaluate(moveClock, ms),
      };
    }
    await goThroughExpiries(servers, await Promise.all(Array.from({ length: 6 }, openTab)));
  });
});
