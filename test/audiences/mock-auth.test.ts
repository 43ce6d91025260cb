import { audienceSession, createClient, createSession } from 'bearerkit';
import { clientCredentialsGrant, refreshTokenGrant } from 'bearerkit/oauth';
import { HttpResponse, http } from 'msw';
import { expect, test } from 'vitest';
import { API, startMock, withToken } from '../kit/mock-server.ts';

const REPORTS = 'https://reports.test';
const login = { audience: API, scopes: 'orders:read reports:read' };

function startApis() {
  const { auth, server } = startMock();
  const echo = ({ token }) => HttpResponse.json(token);
  server.use(
    http.get(`${API}/own`, auth.guard({ audience: API }, echo)),
    http.get(`${REPORTS}/daily`, auth.guard({ audience: REPORTS, scopes: 'reports:read' }, echo)),
  );
  return { auth, app: { issuer: auth.issuer, clientId: 'shop' } };
}
const statusOf = async (url, session) => (await fetch(url, withToken(await session.getAccessToken()))).status;

test.each(['resource', 'audience'])(
  "a token asked for by `%s` passes that API's guard, and no other's",
  async (name) => {
    const { auth, app } = startApis();
    const session = createSession({ tokens: auth.issueTokens(login), refresh: refreshTokenGrant(app) });
    const reports = audienceSession(session, { [name]: REPORTS, scopes: ['reports:read'] });

    const { data } = await createClient({ baseURL: REPORTS, session: reports }).get('/daily');
    expect(data).toEqual({ user: 'user-1', scopes: ['reports:read'] });
    expect(await statusOf(`${API}/own`, reports)).toBe(401);
    const refusal = await fetch(`${REPORTS}/daily`, withToken(await session.getAccessToken()));
    expect(refusal.headers.get('www-authenticate')).toMatch(/invalid_token.*not for this audience/);

    // A refresh that names no API is for the login's, and a guard that names none takes any.
    await session.refresh();
    expect([await statusOf(`${API}/own`, session), await statusOf(`${API}/me`, reports)]).toEqual([200, 200]);
    expect(auth.counts).toMatchObject({ tokenCalls: 2, reusedRefreshTokens: 0 });

    auth.revokeGrants();
    expect(await statusOf(`${REPORTS}/daily`, reports)).toBe(401);
  },
);

test("client credentials and an app's own route name the audience too", async () => {
  const { auth, app } = startApis();
  const service = createSession({ refresh: clientCredentialsGrant({ ...app, clientSecret: 'secret' }) });
  const own = createSession({
    tokens: auth.issueTokens(login),
    async refresh({ refreshToken, target }) {
      const body = JSON.stringify({ refreshToken, resource: target?.resource });
      return Object.assign(await fetch(auth.tokenEndpoint, { method: 'POST', body }), { target });
    },
  });
  for (const session of [service, own]) {
    const reports = audienceSession(session, { resource: REPORTS, scopes: ['reports:read'] });
    expect([await statusOf(`${REPORTS}/daily`, reports), await statusOf(`${REPORTS}/daily`, session)]).toEqual([
      200, 401,
    ]);
  }
});

test.each([[{}], [{ resource: REPORTS, scopes: 'a' }], [{ audience: 7 }], [{ audience: REPORTS, scopes: 7 }]])(
  'a guard for %j is a TypeError',
  (required) => expect(() => startMock().auth.guard(required, () => undefined)).toThrow(TypeError),
);
