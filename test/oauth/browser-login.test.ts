import { fileURLToPath } from 'node:url';
import { OTHER_RESOURCE, startServers } from '@bearerkit/example-servers';
import { decodeJwt } from 'jose';
import { chromium } from 'playwright-core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { bundle, hasChromium, servePage, useChromium } from '../support/chromium.ts';
import { serve } from '../support/loopback.ts';
import { programPath } from '../support/system-packages.ts';

describe.skipIf(!hasChromium)('in Chromium', () => {
  const openProfile = useChromium();

  async function openApp(stepUp = 'popup', open = openProfile) {
    const origin = await servePage(await bundle(fileURLToPath(new URL('login-page.ts', import.meta.url))));
    const { auth, api, close } = await startServers({ accessTokenSeconds: 3600, redirectUris: [`${origin}/callback`] });
    onTestFinished(close);
    const profile = await open();
    await profile.addInitScript(
      `window.settings = ${JSON.stringify({ issuer: auth.issuer, baseURL: api.url, stepUp })}`,
    );
    const page = await profile.newPage();
    await page.goto(`${origin}/orders?page=2#top`);
    return { origin, auth, api, page };
  }

  /** Presses these buttons on the server's pages. The last press may close a popup. */
  async function press(page, ...names) {
    for (const name of names) {
      await page
        .getByRole('button', { name })
        .click()
        .catch((error) => page.isClosed() || Promise.reject(error));
    }
  }

  /** Runs code that leaves the page, presses the buttons, and resolves to what the two `finish` calls gave. */
  async function roundTrip(page, code, ...buttons) {
    await page.evaluate(`void ${code}`);
    await press(page, ...buttons);
    await page.waitForURL(({ pathname }) => pathname === '/callback');
    return page.evaluate('app.finished');
  }

  /** Runs code that opens a popup. `outcome` is what the code resolves to. */
  async function withPopup(page, code) {
    const opening = page.waitForEvent('popup');
    const outcome = page.evaluate(code);
    return { popup: await opening, outcome };
  }

  const signIn = (page) => roundTrip(page, 'app.login.redirect()', 'Sign in', 'Allow');

  describe('by redirect', () => {
    test('two calls of finish redeem the code once, and leave nothing behind', async () => {
      const { origin, auth, page } = await openApp();
      expect(await page.evaluate('app.finished')).toEqual([undefined, undefined]);
      expect(await signIn(page)).toEqual(['/orders?page=2#top', '/orders?page=2#top']);
      expect(await page.evaluate("app.get('/me')")).toMatchObject({ sub: 'user-1' });
      expect(await page.evaluate('app.login.finish()')).toBeUndefined();
      expect(auth.counts.tokenCalls).toBe(1);
      expect(page.url()).toBe(`${origin}/callback`);
      expect(await page.evaluate('JSON.stringify(sessionStorage)')).not.toContain('verifier');
    });

    test('a stray callback is refused, and the pending login still finishes', async () => {
      const { origin, auth, page } = await openApp();
      const leaving = page.waitForRequest(/\/auth\?/);
      await page.evaluate('void app.login.redirect()');
      const callback = await auth.authorize((await leaving).url());
      await page.getByRole('button', { name: 'Sign in' }).waitFor();
      await page.goto(`${origin}/callback?code=another&state=another`);
      expect(await page.evaluate('app.finished')).toMatchObject(Array(2).fill({ reason: 'state_mismatch' }));
      await page.goto(callback);
      await page.evaluate('app.finished');
      expect(await page.evaluate('app.session.state.status')).toBe('signed-in');
    });

    test("the app's own `code` parameter is left alone", async () => {
      const { origin, page } = await openApp();
      for (const url of [`${origin}/callback?code=SALE`, `${origin}/shop?code=SALE&state=NY`]) {
        await page.goto(url);
        expect([await page.evaluate('app.finished'), page.url()]).toEqual([[undefined, undefined], url]);
      }
    });

    test('a step-up comes back with the scope', async () => {
      const { page } = await openApp('redirect');
      await signIn(page);
      await roundTrip(page, "app.get('/reports')", 'Allow');
      expect(await page.evaluate("app.get('/reports')")).toEqual({ orders: 3 });
    });

    test("for a target it asks consent for both APIs, and brings the app's own token for signIn", async () => {
      const { api, page } = await openApp('redirect');
      const leaving = page.waitForRequest(/\/auth\?/);
      await roundTrip(page, `app.login.redirect({ target: { resource: '${OTHER_RESOURCE}' } })`, 'Sign in', 'Allow');
      expect(new URL((await leaving).url()).searchParams.getAll('resource')).toEqual([api.url, OTHER_RESOURCE]);
      expect(await page.evaluate("app.get('/me')")).toMatchObject({ sub: 'user-1' });
    });

    test('a denied step-up does not leave again by itself, though the user may', async () => {
      const { auth, page } = await openApp('redirect');
      await signIn(page);
      expect(await roundTrip(page, "app.get('/reports')", 'Deny')).toMatchObject(
        Array(2).fill({ reason: 'access_denied' }),
      );
      await page.clock.setFixedTime(await page.evaluate('JSON.parse(Object.values(sessionStorage)[0]).at'));
      await page.evaluate(`app.session.signIn(${JSON.stringify(await auth.signIn())})`);
      expect(await page.evaluate("app.get('/reports')")).toMatchObject({ code: 'insufficient_scope' });
      expect(await page.evaluate('JSON.stringify(sessionStorage)')).not.toContain('verifier');

      await roundTrip(page, "app.login.redirect({ scopes: ['reports:read'] })", 'Allow');
      expect(await page.evaluate("app.get('/reports')")).toEqual({ orders: 3 });
    });

    test('a page that lacks two scopes asks for each once, and then stays', async () => {
      const { auth, page } = await openApp('redirect');
      await page.clock.setFixedTime(Date.now());
      const asked = [];
      // A server that sends the user straight back.
      await page.route(`${auth.issuer}/auth?*`, (route) => {
        const { scope, state, redirect_uri } = Object.fromEntries(new URL(route.request().url()).searchParams);
        asked.push(scope);
        const query = new URLSearchParams({ error: 'access_denied', state, iss: auth.issuer });
        return route.fulfill({ status: 303, headers: { location: `${redirect_uri}?${query}` } });
      });
      // As a session would: one after the other, each as soon as the one before has resolved.
      const stepUpTwice = `(async () => {
        for (const scope of ['a', 'b']) await app.login.redirect({ scopes: [scope], signal: new AbortController().signal });
      })()`;
      for (let trip = 1; trip <= 2; trip++) {
        await Promise.all([page.waitForEvent('load'), page.evaluate(`void ${stepUpTwice}`)]);
        await page.evaluate('app.finished');
      }
      expect(asked).toEqual(['openid orders:read a', 'openid orders:read b']);

      await page.evaluate(stepUpTwice);
      expect(await page.evaluate('JSON.stringify(sessionStorage)')).not.toContain('verifier');
      expect(asked).toHaveLength(2);
    });
  });

  describe('by popup', () => {
    test('ten requests that lack a scope open one popup, and are replayed', async () => {
      const { auth, page } = await openApp();
      await signIn(page);
      const { popup, outcome } = await withPopup(
        page,
        "Promise.all(Array.from({ length: 10 }, () => app.get('/reports')))",
      );
      await press(popup, 'Allow');
      expect(await outcome).toEqual(Array(10).fill({ orders: 3 }));
      await expect.poll(() => page.context().pages().length, { timeout: 20_000 }).toBe(1);
      expect(auth.counts.byGrantType).toEqual({ authorization_code: 2 });
    });

    test.each([
      ['denied consent', 'access_denied', (popup) => press(popup, 'Sign in', 'Deny')],
      ['closing it', 'popup_closed', (popup) => popup.close()],
    ])('%s is %s', async (_, reason, act) => {
      const { page } = await openApp();
      const { popup, outcome } = await withPopup(page, 'app.outcomeOf(app.login.popup())');
      await act(popup);
      expect(await outcome).toMatchObject({ code: 'oauth_failed', reason });
    });

    test('it works from a cross-site iframe, whose storage is partitioned', async () => {
      // Playwright turns partitioning off, and the last such argument wins.
      const args = ['--disable-gpu', '--disable-features=Translate'];
      const browser = await chromium.launch({ executablePath: programPath('chromium'), args });
      onTestFinished(() => browser.close());
      const { origin, page } = await openApp('popup', () => browser.newContext());
      await page.evaluate("localStorage.mark = 'first party'");
      const host = await serve((_, response) => {
        response.writeHead(200, { 'content-type': 'text/html' }).end(`<iframe src="${origin}/orders"></iframe>`);
      });
      await page.goto(host.replace('127.0.0.1', 'localhost'));
      const [, frame] = page.frames();
      expect(await frame.evaluate('localStorage.mark')).toBeUndefined();

      const opening = page.waitForEvent('popup');
      const outcome = frame.evaluate(
        "app.login.popup().then((tokens) => app.session.signIn(tokens)).then(() => app.get('/me'))",
      );
      await press(await opening, 'Sign in', 'Allow');
      expect(await outcome).toMatchObject({ sub: 'user-1' });
    });

    test("for a target it gives that API's token, and hands the target back", async () => {
      const { page } = await openApp();
      const code = `(async (target) => {
        const result = await app.login.popup({ target });
        return { ...result, isSame: result.target === target, extras: result.extras };
      })({ resource: '${OTHER_RESOURCE}' })`;
      const { popup, outcome } = await withPopup(page, code);
      await press(popup, 'Sign in', 'Allow');
      const { accessToken, isSame, extras } = await outcome;
      expect([decodeJwt(accessToken).aud, isSame, extras]).toEqual([OTHER_RESOURCE, true, {}]);
    });

    test('a server that cuts its popup off is popup_closed, with the cure', async () => {
      const server = await serve((_, response) => {
        response.writeHead(200, { 'content-type': 'text/html', 'cross-origin-opener-policy': 'same-origin' }).end('Hi');
      });
      const { page } = await openApp();
      await expect(page.evaluate(`app.popupAt('${server}/auth')`)).rejects.toThrow('use login.redirect()');
    });

    test('a blocked popup is popup_blocked', async () => {
      const { page } = await openApp();
      const outcome = await page.evaluate('window.open = () => null; app.outcomeOf(app.login.popup())');
      expect(outcome).toMatchObject({ reason: 'popup_blocked' });
    });

    test('a sign-out closes the popup of a step-up', async () => {
      const { page } = await openApp();
      await signIn(page);
      const { popup, outcome } = await withPopup(page, "app.get('/reports')");
      await popup.getByRole('button', { name: 'Allow' }).waitFor();
      await Promise.all([popup.waitForEvent('close'), page.evaluate('app.session.signOut()')]);
      expect(await outcome).toMatchObject({ code: 'session_ended', reason: 'signed_out' });
    });

    test('a popup whose first window was reloaded says so, and redeems nothing', async () => {
      const { auth, page } = await openApp();
      const { popup } = await withPopup(page, 'void app.login.popup()');
      await press(popup, 'Sign in');
      await page.reload();
      await press(popup, 'Allow');
      await popup.waitForURL(({ pathname }) => pathname === '/callback');
      expect(await popup.evaluate('app.finished')).toMatchObject(Array(2).fill({ reason: 'state_mismatch' }));
      expect(auth.counts.tokenCalls).toBe(0);
    });
  });

  test.each([
    ['within its origin is followed', (path) => `${path}/`, 'access-token-1'],
    [
      'to another origin is refused',
      (path, issuer) => `${issuer.replace('127.0.0.1', 'localhost')}${path}/`,
      undefined,
    ],
  ])('a redirect for metadata %s', async (_, locationOf, accessToken) => {
    const issuer = await serve(({ method, url }, response) => {
      response.setHeader('access-control-allow-origin', '*');
      if (method === 'POST') response.end('{"access_token":"access-token-1"}');
      else if (url.endsWith('/')) response.end(JSON.stringify({ issuer, token_endpoint: `${issuer}/token` }));
      else response.writeHead(301, { location: locationOf(url, issuer) }).end();
    });
    const { page } = await openApp();
    const outcome = await page.evaluate(`app.outcomeOf(app.tokensFrom('${issuer}'))`);
    expect(outcome).toMatchObject(accessToken ? { accessToken } : { code: 'refresh_failed', retryable: false });
  });

  test("a token endpoint's redirect is not followed", async () => {
    const paths = [];
    const elsewhere = await serve((request, response) => {
      paths.push(request.url);
      response.writeHead(307, { location: '/next', 'access-control-allow-origin': '*' }).end();
    });
    const { page } = await openApp();
    const outcome = await page.evaluate(`app.outcomeOf(app.refreshAt('${elsewhere}/token'))`);
    expect(outcome).toMatchObject({ code: 'refresh_failed', retryable: false });
    expect(paths).toEqual(['/token']);
  });
});
