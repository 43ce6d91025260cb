import { createSession } from 'bearerkit';
import { dpop } from 'bearerkit/dpop';
import { clientCredentialsGrant, refreshTokenGrant } from 'bearerkit/oauth';
import { createMockAuth } from 'bearerkit/testing';
import { HttpResponse, http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { TRANSPORTS } from '../transports/transports.ts';
import { newKey } from './support.ts';

const API = 'https://api.test';
const auth = createMockAuth();
const answer = ({ token, request }) =>
  HttpResponse.json([token.user, request.headers.get('authorization').split(' ')[0]]);
const server = setupServer(
  ...auth.handlers,
  http.get(`${API}/orders`, auth.guard([], answer)),
  http.get(`${API}/reports`, auth.guard('reports:read', answer)),
);
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
beforeEach(auth.reset);
afterAll(() => server.close());

async function appWith(options = {}) {
  return { issuer: auth.issuer, clientId: 'shop', dpop: dpop({ key: await newKey(), ...options }) };
}

describe.each(TRANSPORTS)('$name', (transport) => {
  const connect = (app, options) =>
    transport.connect({
      baseURL: API,
      session: createSession({ dpop: app.dpop, refresh: refreshTokenGrant(app), ...options }),
    });

  test('an app that requires DPoP signs in, refreshes, and meets a missing scope', async () => {
    const call = connect(await appWith({ required: true }), { tokens: auth.issueTokens({ dpop: true }) });
    expect((await call('/orders?page=2')).data).toEqual(['user-1', 'DPoP']);
    auth.expireAccessTokens();
    expect((await call('/orders')).data).toEqual(['user-1', 'DPoP']);
    await expect(call('/reports')).rejects.toMatchObject({
      code: 'insufficient_scope',
      missingScopes: ['reports:read'],
    });
    expect(auth.counts).toMatchObject({ tokenCalls: 1, accepted: 2, refused: 2 });
  });

  test('a token call with a proof brings bound tokens', async () => {
    const app = await appWith();
    const call = connect(app, { tokens: auth.issueTokens() });
    expect((await call('/orders')).data).toEqual(['user-1', 'Bearer']);
    auth.expireAccessTokens();
    expect((await call('/orders')).data).toEqual(['user-1', 'DPoP']);
    expect(
      (await connect(app, { refresh: clientCredentialsGrant({ ...app, clientSecret: 'secret' }) })('/orders')).data,
    ).toEqual(['shop', 'DPoP']);
  });

  test('bound tokens work with no other key, and not without one', async () => {
    const tokens = auth.issueTokens({ dpop: true });
    await connect(await appWith(), { tokens })('/orders');
    await expect(connect(await appWith(), { tokens })('/orders')).rejects.toMatchObject({ reason: 'grant_rejected' });
    const unsigned = { ...(await appWith()), dpop: undefined };
    const call = connect(unsigned, { tokens: { ...tokens, token_type: 'Bearer' } });
    await expect(call('/orders')).rejects.toMatchObject({ reason: 'grant_rejected' });
    expect(auth.counts.accepted).toBe(1);
  });
});

test('a guard refuses a proof that is missing or is no proof', async () => {
  const authorization = `DPoP ${auth.issueTokens({ dpop: true }).access_token}`;
  for (const headers of [{ authorization }, { authorization, dpop: 'a.b.c' }]) {
    const response = await fetch(`${API}/orders`, { headers });
    expect(response.headers.get('www-authenticate')).toMatch(/^DPoP .*invalid_dpop_proof/);
  }
});
