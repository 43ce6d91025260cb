import { createClient, createSession } from 'bearerkit';
import { createFetch } from 'bearerkit/fetch';
import { refreshTokenGrant } from 'bearerkit/oauth';

function signIn(url, tokens) {
  const refresh = refreshTokenGrant({ tokenEndpoint: `${url}/token`, clientId: 'app' });
  const session = createSession({ tokens, refresh });
  const api = createClient({ baseURL: url, session });
  const apiFetch = createFetch({ origins: [url], session });
  const headers = { 'content-type': 'application/json' };
  const calls = {
    axios: (path, method, data) => api(path, { method, data, headers }).catch((error) => error.response),
    createFetch: (path, method, body) => apiFetch(url + path, { method, body, headers }),
    'createFetch with a Request': (path, method, body) => apiFetch(new Request(url + path, { method, body, headers })),
  };
  Object.assign(globalThis, { statusOf: async ([client, ...call]) => (await calls[client](...call)).status });
}

Object.assign(globalThis, { signIn });
