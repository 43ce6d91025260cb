import { startServers } from '@bearerkit/example-servers';
import { createSession } from 'bearerkit';
import { refreshTokenGrant, revocation } from 'bearerkit/oauth';
import { expect, onTestFinished, test } from 'vitest';
import { rejection } from '../support/gate.ts';
import { json, printed, realServers, scriptedFetch } from './support.ts';

const { auth, apps } = await realServers();
const { signal } = new AbortController();
const scripted = { revocationEndpoint: 'https://login.example/revoke', clientId: 'shop' };

test.each(['public', 'basic', 'post', 'privateKeyJwt'] as const)(
  'signing out kills the grant of the %s client',
  async (name) => {
    const tokens = await auth.signIn({ client: name });
    await createSession({ tokens, revoke: revocation(apps[name]) }).signOut();
    const copy = createSession({ tokens, refresh: refreshTokenGrant(apps[name]) });
    await expect(copy.refresh()).rejects.toMatchObject({ reason: 'grant_rejected' });
  },
);

test('it revokes the refresh token, or else the access token, or else nothing', async () => {
  const { fetch, calls } = scriptedFetch(() => new Response(null, { status: 204 }));
  const revoke = revocation({ ...scripted, fetch });
  await revoke({ accessToken: 'access', refreshToken: 'refresh', signal });
  await revoke({ accessToken: 'access', refreshToken: undefined, signal });
  await revoke({ accessToken: undefined, refreshToken: undefined, signal });
  expect(calls.map(({ form }) => Object.fromEntries(form))).toEqual([
    { client_id: 'shop', token: 'refresh', token_type_hint: 'refresh_token' },
    { client_id: 'shop', token: 'access', token_type_hint: 'access_token' },
  ]);
  expect(new Headers(calls[0].init.headers).get('accept')).toBe('*/*');
});

test('signing out works while the server is down', async () => {
  const down = await startServers();
  onTestFinished(down.close);
  const revoke = revocation(down.auth.clients.public);
  const session = createSession({ tokens: await down.auth.signIn(), revoke });
  await down.auth.close();
  await session.signOut();
  expect(session.state.status).toBe('signed-out');
  await expect(revoke({ refreshToken: 'any', signal })).rejects.toMatchObject({ reason: 'unreachable' });
});

test('a wrong secret is invalid_client, and nothing secret is printed', async () => {
  const { refresh_token: refreshToken } = await auth.signIn({ client: 'basic' });
  const error = await rejection(
    revocation({ ...apps.basic, clientSecret: 'not-the-secret' })({ refreshToken, signal }),
  );
  expect(error).toMatchObject({ code: 'oauth_failed', reason: 'invalid_client' });
  expect(printed(error)).not.toMatch(new RegExp(`not-the-secret|${refreshToken}`));
});

test('a token that the server echoes is not printed', async () => {
  const { fetch } = scriptedFetch(({ form }) => json({ error: form.get('token') }, 400));
  const error = await rejection(revocation({ ...scripted, fetch })({ refreshToken: 'refresh-token-1', signal }));
  expect(error.reason).toBe('refused');
  expect(printed(error)).not.toContain('refresh-token-1');
});

test('a server without a revocation endpoint is named', async () => {
  const issuer = 'https://login.example';
  const revoke = revocation({ issuer, clientId: 'shop', fetch: async () => json({ issuer }) });
  await expect(revoke({ refreshToken: 'any', signal })).rejects.toThrow('Pass `revocationEndpoint`');
});
