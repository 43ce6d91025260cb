import { startServers } from '@bearerkit/example-servers';
import { decodeJwt } from 'jose';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { bundle, hasChromium, pageFor, servePage, useChromium } from '../support/chromium.ts';
import { serve } from '../support/loopback.ts';
import { stopClock } from '../transports/transports.ts';
import { HOUR } from './support.ts';

describe.skipIf(!hasChromium)('in Chromium', () => {
  const openProfile = useChromium();
  let script;
  beforeAll(async () => {
    script = await bundle(`${import.meta.dirname}/page.ts`);
  });

  async function openTabs(count, url, settings) {
    const profile = await openProfile();
    const open = async () => {
      const tab = await profile.newPage();
      await tab.goto(url);
      await tab.evaluate((given) => startApp(given), settings);
      return tab;
    };
    return Promise.all(Array.from({ length: count }, open));
  }

  const setClock = (tab, ms) => tab.evaluate((now) => void Object.assign(Date, { now: () => now }), ms);

  async function startSite(count, transport) {
    const { auth, api, close } = await startServers({ dpop: true, accessTokenSeconds: 60 });
    onTestFinished(close);
    const app = { ...auth.clients.public, scopes: ['orders:read'], redirectUri: auth.redirectUri };
    const tabs = await openTabs(count, await servePage(script), { app, apiUrl: api.url, transport });
    async function finishLogin(tab, { url, pending }) {
      const callback = { url: await auth.authorize(url), pending };
      await tab.evaluate(async (given) => session.signIn(await login.finish(given)), callback);
    }
    return { auth, api, tabs, finishLogin };
  }

  describe.each(['xhr', 'fetch', 'createFetch'])('over %s', (transport) => {
    test('six tabs that start at once have one key, and 54 callers pass four expiries and changes of nonce', async () => {
      const advance = stopClock();
      const { auth, api, tabs, finishLogin } = await startSite(6, transport);
      const inEach = (work) => Promise.all(tabs.map((tab) => tab.evaluate(work)));
      const logins = await inEach(() => login.start());
      const thumbprints = logins.map(({ url }) => new URL(url).searchParams.get('dpop_jkt'));
      expect(thumbprints).toEqual(Array(6).fill(expect.stringMatching(/^[\w-]{43}$/)));
      expect(new Set(thumbprints).size).toBe(1);
      expect(await inEach(async () => (await key()).privateKey.extractable)).toEqual(Array(6).fill(false));
      await Promise.all(tabs.map((tab) => setClock(tab, Date.now())));
      await finishLogin(tabs[0], logins[0]);

      for (let serial = 1; serial <= 5; serial++) {
        const answers = await inEach(() => Promise.all(Array.from({ length: 9 }, () => call('/me'))));
        expect(answers.flat().map(({ status, data }) => [status, data.serial])).toEqual(Array(54).fill([200, serial]));
        advance(61_000);
        await Promise.all(tabs.map((tab) => setClock(tab, Date.now())));
        api.changeNonce();
      }
      // A tab's first token call learns the nonce, and spends nothing.
      expect(auth.counts.tokenCalls - auth.countNonceDemands()).toBe(5);
      expect(auth.countNonceDemands()).toBeLessThanOrEqual(5);
      expect(auth.counts.reusedRefreshTokens).toBe(0);
    }, 180_000);

    test('a clock that is an hour off is learnt across origins', async () => {
      const { auth, tabs, finishLogin } = await startSite(1, transport);
      const [tab] = tabs;
      await setClock(tab, Date.now() + HOUR);
      await finishLogin(tab, await tab.evaluate(() => login.start()));
      expect(await tab.evaluate(() => call('/me'))).toMatchObject({ status: 200 });
      expect(auth.counts.refreshes).toBe(0);
    });

    test('the browser takes the first proof to the next hop, and the POST before it is not repeated', async () => {
      const hops = [];
      const page = pageFor(script);
      const url = await serve(({ method, url: path, headers }, response) => {
        if (!path.startsWith('/api/')) return page(path, response);
        hops.push([method, path, new URL(decodeJwt(headers.dpop).htu).pathname]);
        if (method === 'POST') return response.writeHead(303, { location: '/api/b' }).end();
        response.writeHead(401, { 'dpop-nonce': `${hops.length}` }).end('{"error":"use_dpop_nonce"}');
      });
      const app = { issuer: url, clientId: 'shop', redirectUri: '/' };
      const [tab] = await openTabs(1, url, { app, apiUrl: url, transport });
      await tab.evaluate(() => session.signIn({ accessToken: 'access-token-1', tokenType: 'DPoP' }));
      expect(await tab.evaluate(() => call('/api/a', 'POST'))).toMatchObject({ status: 401 });
      expect(hops).toEqual([
        ['POST', '/api/a', '/api/a'],
        ['GET', '/api/b', '/api/a'],
      ]);
    });
  });
});
