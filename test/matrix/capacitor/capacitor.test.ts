// Capacitor's own bridge patches fetch and XMLHttpRequest in Chromium. Node stands in for the Java behind it.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { refuse, reply, startBackend } from '../../support/backend.ts';
import { bundle, hasChromium, pageFor, useChromium } from '../../support/chromium.ts';
import { serve } from '../../support/loopback.ts';

const BRIDGE = new URL('node_modules/@capacitor/android/capacitor/src/main/assets/native-bridge.js', import.meta.url);
const INTERCEPTOR = '/_capacitor_http_interceptor_';

/** The app's own server: the page, and the way out for a GET. */
function serveApp(script: string) {
  return serve(async ({ url, headers: { authorization } }, response) => {
    if (!url.startsWith(INTERCEPTOR)) return pageFor(script)(url, response);
    const target = new URLSearchParams(url.slice(INTERCEPTOR.length)).get('u');
    const answer = await fetch(target, { headers: authorization ? { authorization } : {} });
    const challenge = answer.headers.get('www-authenticate');
    reply(response, answer.status, await answer.text(), challenge ? { 'www-authenticate': challenge } : {});
  });
}

/** CapacitorHttp's `request`, which takes every other method. */
async function nativeRequest({ url, method, headers, data }) {
  const body = typeof data === 'string' ? data : JSON.stringify(data);
  const answer = await fetch(url, { method, headers, body });
  return {
    url: answer.url,
    status: answer.status,
    headers: Object.fromEntries(answer.headers),
    data: await answer.json(),
  };
}

function standInForAndroid() {
  async function postMessage(message) {
    const { pluginId, callbackId, options } = JSON.parse(message);
    if (pluginId !== 'CapacitorHttp') return;
    globalThis.Capacitor.fromNative({ callbackId, success: true, data: await globalThis.nativeRequest(options) });
  }
  Object.assign(globalThis, {
    WEBVIEW_SERVER_URL: location.origin,
    Capacitor: { Plugins: {} },
    CapacitorNativeConfig: { httpEnabled: true },
    androidBridge: { postMessage },
  });
}

describe.skipIf(!hasChromium)('with CapacitorHttp', () => {
  const openProfile = useChromium();
  let script: string;
  beforeAll(async () => {
    script = await bundle(fileURLToPath(new URL('app.ts', import.meta.url)));
  });

  /** The backend sends no CORS headers, so only the bridge can reach it. */
  async function openApp() {
    const [backend, page] = [await startBackend(), await (await openProfile()).newPage()];
    await page.exposeFunction('nativeRequest', nativeRequest);
    await page.addInitScript(`(${standInForAndroid})();\n${readFileSync(BRIDGE, 'utf8')}`);
    await page.goto(await serveApp(script));
    await page.evaluate(([url, tokens]) => globalThis.signIn(url, tokens), [backend.url, backend.issue()]);
    return { backend, statusOf: (...call) => page.evaluate((call) => globalThis.statusOf(call), call) };
  }

  test.each(['axios', 'createFetch', 'createFetch with a Request'])(
    'a 401 on %s is refreshed and replayed',
    async (client) => {
      const { backend, statusOf } = await openApp();
      const note = '{"name":"Zoë"}';
      backend.expire();
      expect(await statusOf(client, '/notes?q=a%26b&at=@', 'GET')).toBe(200);
      backend.expire();
      expect(await statusOf(client, '/notes', 'POST', note)).toBe(200);
      expect(backend.requests.map(({ url, token, body }) => [url, token, `${body}`])).toEqual([
        ['/notes?q=a%26b&at=@', 'access-token-1', ''],
        ['/notes?q=a%26b&at=@', 'access-token-2', ''],
        ['/notes', 'access-token-2', note],
        ['/notes', 'access-token-3', note],
      ]);
    },
  );

  test("the bridge's URL counts only on the page's own server", async () => {
    const [{ backend, statusOf }, other] = [await openApp(), await startBackend()];
    other.route(INTERCEPTOR, (_, response) => refuse(response));
    const location = `${other.url}${INTERCEPTOR}?u=${encodeURIComponent(`${backend.url}/away`)}`;
    backend.route('/away', (_, response) => reply(response, 307, {}, { location }));
    expect(await statusOf('axios', '/away', 'POST', '{}')).toBe(401);
    expect(other.requests).toHaveLength(1);
    expect(backend.tokenCalls).toHaveLength(0);
  });
});
