// A client that has checked an origin spares itself parsing the next URL there. It must decide as a new client would.
import { createClient, createSession } from 'bearerkit';
import { createFetch } from 'bearerkit/fetch';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const API = 'https://api.example';
const session = createSession({ tokens: { accessToken: 'access-token-1' } });

/** Each resolves to the URL that its transport was given, and whether the token went with it. */
const CLIENTS = {
  axios(options?) {
    const adapter = async (config) => {
      const data = [config.url, config.headers.has('Authorization')];
      return { status: 200, headers: {}, config, data };
    };
    const api = createClient({ baseURL: API, adapter, session, ...options });
    return Object.assign(async (url, config?) => (await api.get(url, config)).data, { defaults: api.defaults });
  },
  fetch() {
    const fetch = async (url, { headers }) => Response.json([url, 'authorization' in headers]);
    const api = createFetch({ origins: [API], fetch, session });
    return async (url) => (await api(url)).json();
  },
};

const PIECES = [...'//a.?#@:\\ \t%\'"é', '..', '%2e', '%2E', ':443', ':8443', '.other.example', '?access_token=own'];
const urls = fc
  .tuple(
    fc.constantFrom(API, `${API}/`, `${API}/orders`, 'http://api.example', 'https://API.example', `blob:${API}`),
    fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }),
  )
  .map(([start, pieces]) => start + pieces.join(''));

test.each(Object.keys(CLIENTS))('on %s, earlier requests change nothing about the next', async (name) => {
  const used = CLIENTS[name]();
  const outcomeOf = (sending) => sending.catch(({ message }) => message);
  const property = fc.asyncProperty(urls, urls, async (earlier, url) => {
    await used(`${API}/orders`);
    await outcomeOf(used(earlier));
    expect(await outcomeOf(used(url))).toEqual(await outcomeOf(CLIENTS[name]()(url)));
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

describe('on axios, after a request to a full URL', () => {
  const url = `${API}/orders`;

  test.each([
    ['a header', { headers: { Authorization: 'Basic own' } }],
    ['params', { params: { access_token: 'own' } }],
    ['a serializer', { params: { page: 1 }, paramsSerializer: () => 'access_token=own' }],
  ])('credentials in %s still keep the token off', async (_, config) => {
    const api = CLIENTS.axios();
    const reasons = [];
    const stop = session.on('token-withheld', ({ reason }) => reasons.push(reason));
    await api(url);
    await api(url, config);
    stop();
    expect(reasons).toEqual(['own_credentials']);
  });

  test('`allowAbsoluteUrls: false` still puts it under a foreign baseURL', async () => {
    const api = CLIENTS.axios();
    await api(url);
    expect(await api(url, { baseURL: 'https://other.example', allowAbsoluteUrls: false })).toEqual([url, false]);
  });

  test('a new default baseURL takes the token from the old origin', async () => {
    const api = CLIENTS.axios();
    expect(await api(url)).toEqual([url, true]);
    api.defaults.baseURL = 'https://other.example';
    expect(await api(url)).toEqual([url, false]);
  });
});
