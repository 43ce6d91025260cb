// The built entry in a realm that lacks what React Native and jsdom lack: text codecs, Web Crypto, a sound URL and more.
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { rejection } from '../support/gate.ts';

/** As whatwg-fetch's, it has no stream. */
class TextResponse {
  constructor(body, { status = 200, headers = new Headers() } = {}) {
    Object.assign(this, { status, headers, text: async () => body ?? '' });
  }
}

/** As abort-controller's, its signal has no `reason` and no `throwIfAborted`. */
class BareAbortController {
  signal = Object.assign(new EventTarget(), { aborted: false });
  abort() {
    Object.assign(this.signal, { aborted: true }).dispatchEvent(new Event('abort'));
  }
}

const issuer = 'https://login.example';
const metadata = { issuer, token_endpoint: `${issuer}/token`, revocation_endpoint: `${issuer}/revoke` };
const app = { issuer, clientId: 'shop' };

describe.each([
  ['ESM', "export * from 'bearerkit/oauth'"],
  ['CommonJS', "module.exports = require('bearerkit/oauth')"],
])('the %s build', async (_, contents) => {
  const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
  const { outputFiles } = await build({ stdin, bundle: true, globalName: 'oauth', write: false });

  function load() {
    const posts = [];
    async function fetch(_url, { body, headers }) {
      if (body) posts.push({ body, authorization: headers.authorization });
      return new TextResponse(JSON.stringify(body ? { access_token: 'new' } : metadata));
    }
    const globals = { fetch, Response: TextResponse, AbortController: BareAbortController, btoa, atob };
    return { posts, ...runInNewContext(`${outputFiles[0].text}; oauth`, { ...globals, setTimeout, clearTimeout }) };
  }

  test('refreshes, revokes and gets tokens for a service', async () => {
    const { posts, refreshTokenGrant, revocation, clientCredentialsGrant } = load();
    const context = { refreshToken: 'a+b', signal: new BareAbortController().signal };
    expect(await (await refreshTokenGrant(app)(context)).text()).toBe('{"access_token":"new"}');
    await refreshTokenGrant({ clientId: 'shop', tokenEndpoint: metadata.token_endpoint })(context);
    await revocation(app)(context);
    await clientCredentialsGrant({ ...app, clientSecret: 'é', clientAuth: 'raw_basic' })(context);
    expect(posts).toEqual([
      ...Array(2).fill({ body: 'grant_type=refresh_token&refresh_token=a%2Bb&client_id=shop' }),
      { body: 'token=a%2Bb&token_type_hint=refresh_token&client_id=shop' },
      { body: 'grant_type=client_credentials', authorization: `Basic ${Buffer.from('shop:é').toString('base64')}` },
    ]);
  });

  test('gives up with an AbortError', async () => {
    const controller = new BareAbortController();
    const failure = rejection(load().refreshTokenGrant(app)({ refreshToken: 'a', signal: controller.signal }));
    controller.abort();
    expect((await failure).name).toBe('AbortError');
  });

  test('names the polyfill where it needs Web Crypto', async () => {
    const { pkceLogin, refreshTokenGrant } = load();
    const login = pkceLogin({ ...app, authorizationEndpoint: issuer, redirectUri: 'shop://callback' });
    await expect(login.start()).rejects.toThrow('react-native-quick-crypto');
    const { privateKey } = await crypto.subtle.generateKey({ name: 'ECDSA', namedCurve: 'P-256' }, false, ['sign']);
    const refresh = refreshTokenGrant({ ...app, privateKey });
    await expect(refresh({ refreshToken: 'a' })).rejects.toThrow('react-native-quick-crypto');
  });
});
