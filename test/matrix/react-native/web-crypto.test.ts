// Node's Web Crypto stands in for the polyfill, which is native code. The network is in memory.
import { describe, expect, test } from 'vitest';
import { rejection } from '../../support/gate.ts';
import { VERSIONS } from './releases.ts';
import { useReactNative } from './set-up.ts';

const SERVER = 'https://auth.example';
const APP = { clientId: 'app', tokenEndpoint: `${SERVER}/token` };
const keyPair = await crypto.subtle.generateKey({ name: 'ECDSA', namedCurve: 'P-256' }, false, ['sign', 'verify']);
const claimsOf = (jwt) => JSON.parse(`${Buffer.from(jwt.split('.')[1], 'base64url')}`);

/** Each uses one feature, and checks what came of it. `sent` lists the requests. */
const USES = {
  async pkceLogin({ pkceLogin }, sent) {
    const redirectUri = 'com.example.app:/callback';
    const login = pkceLogin({ ...APP, authorizationEndpoint: `${SERVER}/authorize`, redirectUri });
    const { url, pending } = await login.start();
    const state = new URL(url).searchParams.get('state');
    await login.finish({ url: `${redirectUri}?code=the-code&state=${state}`, pending });
    expect(Object.fromEntries(sent[0].form)).toMatchObject({ code: 'the-code', redirect_uri: redirectUri });
  },
  async privateKey({ createSession, refreshTokenGrant }, sent) {
    const refresh = refreshTokenGrant({ ...APP, privateKey: keyPair.privateKey });
    await createSession({ tokens: { refreshToken: 'refresh-token' }, refresh }).refresh();
    expect(claimsOf(sent[0].form.get('client_assertion')).sub).toBe('app');
  },
  async encryptedStore({ encryptedStore, memoryStore }) {
    const store = encryptedStore(memoryStore(), { key: 'ab'.repeat(32) });
    await store.compareAndSet(undefined, '{"name":"Zoë 🦊"}');
    expect(await store.read()).toBe('{"name":"Zoë 🦊"}');
  },
  async dpop({ createClient, createFetch, createSession, dpop, refreshTokenGrant }, sent) {
    const tokens = { refreshToken: 'refresh-token' };
    const proofs = { dpop: dpop({ key: keyPair }) };
    const session = createSession({ tokens, refresh: refreshTokenGrant({ ...APP, ...proofs }), ...proofs });
    await createClient({ baseURL: SERVER, session }).get('/users/@me');
    await createFetch({ origins: [SERVER], session })(`${SERVER}/me`);
    const urls = ['/token', '/users/@me', '/me'].map((path) => SERVER + path);
    expect(sent.map(({ url }) => url)).toEqual(urls);
    expect(sent.map(({ headers }) => claimsOf(headers.get('dpop')).htu)).toEqual(urls);
  },
};

describe.each(VERSIONS)('on React Native %s', (version) => {
  const { start } = useReactNative(version);

  function use(feature: string, polyfills = {}) {
    const sent = [];
    async function network(url, { headers, body }) {
      sent.push({ url, headers, form: new URLSearchParams(body) });
      return Response.json({ access_token: 'access-token', token_type: headers.has('dpop') ? 'DPoP' : 'Bearer' });
    }
    return USES[feature](Object.assign(start({ network }), polyfills), sent);
  }

  test.each(['pkceLogin', 'privateKey', 'encryptedStore', 'dpop'])(
    '%s names the polyfill for Web Crypto',
    async (feature) => {
      const { message, cause } = await rejection(use(feature));
      expect(`${message} ${cause?.message}`).toContain('react-native-quick-crypto');
    },
  );

  test.each(Object.keys(USES))('%s needs no other polyfill', (feature) => use(feature, { crypto }));
});
