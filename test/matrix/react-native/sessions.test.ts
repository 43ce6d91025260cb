import { describe, expect, test, vi } from 'vitest';
import { reply } from '../../support/backend.ts';
import { rejection } from '../../support/gate.ts';
import { VERSIONS } from './releases.ts';
import { useReactNative } from './set-up.ts';

const formOf = ({ body }) => Object.fromEntries(new URLSearchParams(`${body}`));

describe.each(VERSIONS)('on React Native %s', (version) => {
  const { signedIn } = useReactNative(version);

  test('a refresh is retried after an outage and a broken connection', async () => {
    const { backend, session } = await signedIn();
    backend.scriptRefreshes(
      (_, response) => reply(response, 503),
      (_, response) => response.destroy(),
    );
    await session.refresh();
    expect(await session.getAccessToken()).toBe('access-token-2');
    const form = { grant_type: 'refresh_token', refresh_token: 'refresh-token-1', client_id: 'app' };
    expect(backend.tokenCalls.map(formOf)).toEqual([form, form, form]);
  });

  test('a refresh that hangs meets its deadline, and ends nothing', async () => {
    const { backend, session, api } = await signedIn({ refreshTimeoutMs: 50 });
    backend.holdRefresh();
    backend.expire();
    expect(await rejection(api.get('/me'))).toMatchObject({
      code: 'refresh_failed',
      message: expect.stringMatching(/50 ms/),
    });
    expect(session.state.status).toBe('signed-in');
  });

  test('a dead grant ends the session', async () => {
    const { backend, session, apiFetch, url } = await signedIn();
    backend.revoke();
    expect((await rejection(apiFetch(`${url}/me`))).code).toBe('session_ended');
    expect(session.state.status).toBe('signed-out');
  });

  test('a sign-out during a refresh rejects those who wait', async () => {
    const { backend, session, api } = await signedIn();
    const gate = backend.holdRefresh();
    backend.expire();
    const failure = rejection(api.get('/me'));
    await gate.reached;
    await session.signOut();
    expect((await failure).code).toBe('session_ended');
  });

  test("by `issuer`, refresh and revocation go to the metadata's endpoints as they are written", async () => {
    const { native, backend, url } = await signedIn();
    const metadata = { issuer: url, token_endpoint: `${url}/token`, revocation_endpoint: `${url}/revoke?at=a@b` };
    for (const name of ['openid-configuration', 'oauth-authorization-server']) {
      backend.route(`/.well-known/${name}`, (_, response) => reply(response, 200, metadata));
    }
    backend.route('/revoke', (_, response) => reply(response, 200));
    const app = { issuer: url, clientId: 'app' };
    const session = native.createSession({
      tokens: backend.issue(),
      refresh: native.refreshTokenGrant(app),
      revoke: native.revocation(app),
    });
    await session.refresh();
    await session.signOut();
    const revoked = backend.requests.filter((seen) => seen.url === '/revoke?at=a@b').map((seen) => formOf(seen).token);
    expect(revoked).toContain('refresh-token-3');
  });

  test.each(['createClient', 'createFetch'])('%s steps up', async (client) => {
    const stepUp = vi.fn(() => ({ accessToken: 'stronger-token' }));
    const { backend, api, apiFetch, url } = await signedIn({ stepUp });
    const challenge = { 'www-authenticate': 'Bearer error="insufficient_scope", scope="write"' };
    backend.route('/notes', ({ token }, response) =>
      token === 'stronger-token' ? reply(response, 200) : reply(response, 403, {}, challenge),
    );
    expect((await (client === 'createClient' ? api : apiFetch)(`${url}/notes`)).status).toBe(200);
    expect(stepUp.mock.calls).toMatchObject([[{ scopes: ['write'] }]]);
  });

  test('two sessions on a memoryStore make one refresh', async () => {
    const { native, backend, url } = await signedIn();
    const refresh = native.refreshTokenGrant({ tokenEndpoint: backend.tokenEndpoint, clientId: 'app' });
    const options = { tokens: backend.issue(), refresh, store: native.memoryStore() };
    const sessions = [native.createSession(options), native.createSession(options)];
    backend.expire();
    await Promise.all(sessions.map((session) => native.createClient({ baseURL: url, session }).get('/me')));
    expect(backend.tokenCalls).toHaveLength(1);
    await sessions[0].signOut();
    await vi.waitFor(() => expect(sessions[1].state.status).toBe('signed-out'));
  });

  test('another audience gets a token of its own', async () => {
    const { native, backend, session } = await signedIn();
    const reports = native.audienceSession(session, { resource: 'https://reports.example/v1' });
    expect([await reports.getAccessToken(), await session.getAccessToken()]).toEqual([
      'access-token-2',
      'access-token-1',
    ]);
    expect(formOf(backend.tokenCalls[0]).resource).toBe('https://reports.example/v1');
  });
});
