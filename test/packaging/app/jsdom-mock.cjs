const { createClient, createSession } = require('bearerkit');
const { createFetch } = require('bearerkit/fetch');
const { refreshTokenGrant } = require('bearerkit/oauth');
const { createMockAuth } = require('bearerkit/testing');
const { HttpResponse, http } = require('msw');
const { setupServer } = require('msw/node');

const API = 'https://api.test';
const tokenEndpoint = 'https://auth.test/token';

const auth = createMockAuth({ tokenEndpoint });
const listOrders = auth.guard('orders:read', () => HttpResponse.json([7]));
const server = setupServer(...auth.handlers, http.get(`${API}/orders`, listOrders));
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
afterAll(() => server.close());

test('each client refreshes', async () => {
  const session = createSession({
    tokens: auth.issueTokens({ scopes: 'orders:read' }),
    refresh: refreshTokenGrant({ tokenEndpoint, clientId: 'app' }),
  });
  let refreshes = 0;
  session.on('refreshed', () => refreshes++);

  auth.expireAccessTokens();
  const { data } = await createClient({ baseURL: API, session }).get('/orders');
  auth.expireAccessTokens();
  const response = await createFetch({ origins: [API], session })(`${API}/orders`);

  process.stdout.write(`${JSON.stringify({ orders: [data, await response.json()], refreshes })}\n`);
}, 50_000);
