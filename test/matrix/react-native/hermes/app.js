// Runs on Hermes, which has no network: the server is a function below React Native's fetch, and prints what happens.
import './globals.js';
import 'whatwg-fetch';
import { createClient, createSession, memoryStore } from 'bearerkit';
import { createFetch } from 'bearerkit/fetch';
import { refreshTokenGrant, revocation } from 'bearerkit/oauth';

const API = 'https://api.example';
let [issued, valid, outages] = [1, 'none', 1];

globalThis.answer = ({ url, headers, body }) => {
  if (url.includes('/.well-known/')) {
    return [200, { issuer: API, token_endpoint: `${API}/token`, revocation_endpoint: `${API}/revoke` }];
  }
  print(url, body ?? headers.authorization);
  if (url === `${API}/revoke`) return [200, {}];
  if (url === `${API}/admin`) return [403, { error: 'insufficient_scope', scope: 'admin' }];
  if (url !== `${API}/token`) return [headers.authorization === `Bearer ${valid}` ? 200 : 401, {}];
  if (outages-- > 0) return [503, {}];
  valid = `access-token-${++issued}`;
  return [200, { access_token: valid, refresh_token: `refresh-token-${issued}`, expires_in: 3600 }];
};

async function main() {
  const app = { issuer: API, clientId: 'app' };
  const session = createSession({ refresh: refreshTokenGrant(app), revoke: revocation(app), store: memoryStore() });
  await session.signIn({ accessToken: 'access-token-1', refreshToken: 'refresh-token-1' });
  const api = createClient({ baseURL: API, session });
  print('axios', (await api.get('/users/@me')).status);
  valid = 'none';
  print('fetch', (await createFetch({ origins: [API], session })(`${API}/me?q=100%`)).status);
  await api.get('/admin').catch((error) => print(error.name, error instanceof Error, error.requiredScopes));
  await session.signOut();
  print(session.state.status);
}

main().catch((error) => print(error.stack));
