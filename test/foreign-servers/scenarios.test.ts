// Three servers from npm, with their defaults. Only the storage of tokens is ours.
import { createClient, createSession, memoryStore } from 'bearerkit';
import { refreshTokenGrant } from 'bearerkit/oauth';
import { describe, expect, test, vi } from 'vitest';
import { rejection } from '../support/gate.ts';
import { startMcpSdk } from './mcp-sdk.ts';
import { startNodeOauth } from './node-oauth.ts';
import { startPassport } from './passport.ts';

const SERVERS = { 'the MCP SDK': startMcpSdk, passport: startPassport, '@node-oauth/oauth2-server': startNodeOauth };

/** A signed-in user. Each `deploy` is a new session on their store, with these changes to the app. */
async function signedIn(name: string) {
  const { ledger, url, app } = await SERVERS[name]();
  const [store, tokens] = [memoryStore(), ledger.issue()];
  function deploy(change = {}) {
    const session = createSession({ tokens, store, refresh: refreshTokenGrant({ ...app, ...change }) });
    return { session, client: createClient({ baseURL: url, session }) };
  }
  return { ledger, deploy };
}

const twenty = (call) => Promise.all(Array.from({ length: 20 }, call));

describe.each(Object.keys(SERVERS))('on %s', (name) => {
  test('twenty callers go through four expiries, on one token call each', async () => {
    const { ledger, deploy } = await signedIn(name);
    const { client } = deploy();
    for (let expiries = 1; expiries <= 4; expiries++) {
      ledger.expireAccessTokens();
      expect(await twenty(async () => (await client.get('/read')).data)).toEqual(Array(20).fill('ok'));
      expect(ledger.counts.tokenCalls).toBe(expiries);
    }
  });

  test('a revoked grant ends the session once, for every caller', async () => {
    const { ledger, deploy } = await signedIn(name);
    const { client, session } = deploy();
    const onEnded = vi.fn();
    session.on('ended', onEnded);
    ledger.refreshTokens.clear();
    ledger.expireAccessTokens();
    const errors = await twenty(() => rejection(client.get('/read')));
    expect(errors).toMatchObject(Array(20).fill({ code: 'session_ended', reason: 'grant_rejected' }));
    expect([onEnded.mock.calls.length, ledger.counts.tokenCalls]).toEqual([1, 1]);
  });

  test.each([undefined, 'client_secret_post'])(
    'a wrong secret with clientAuth %s keeps the grant, which works once it is mended',
    async (clientAuth) => {
      const { ledger, deploy } = await signedIn(name);
      ledger.expireAccessTokens();
      const broken = deploy({ clientAuth, clientSecret: 'the-wrong-secret' });
      await expect(broken.client.get('/read')).rejects.toMatchObject({ code: 'refresh_failed', retryable: false });
      expect(broken.session.state.status).toBe('signed-in');
      expect((await deploy({ clientAuth }).client.get('/read')).data).toBe('ok');
      expect(ledger.counts.tokenCalls).toBe(2);
    },
  );
});

// passport leaves scopes to the app, and has no way to say that one is missing.
test.each([
  ['the MCP SDK', ['write']],
  ['@node-oauth/oauth2-server', []],
])('on %s, a missing scope is the typed error, and causes no refresh', async (name, missingScopes) => {
  const { ledger, deploy } = await signedIn(name);
  const error = await rejection(deploy().client.get('/write'));
  expect(error).toMatchObject({ code: 'insufficient_scope', status: 403, missingScopes, grantedScopes: ['read'] });
  expect(ledger.counts.tokenCalls).toBe(0);
});
