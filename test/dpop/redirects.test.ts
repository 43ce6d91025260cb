import { audienceSession } from 'bearerkit';
import { createFetch } from 'bearerkit/fetch';
import { describe, expect, test, vi } from 'vitest';
import { stopClock, TRANSPORTS } from '../transports/transports.ts';
import { demandNonce, refuseToken, setUp, startServer, streamOn } from './support.ts';

const to = (location, status = 302, more = {}) => [status, { location, ...more }];
const hopsAt = (server) => server.seen.map(({ method, url, body }) => `${method} ${url} ${body}`.trim());
const post = { method: 'POST', body: 'x', headers: { 'content-type': 'text/plain' } };

describe.each(TRANSPORTS)('$name', (transport) => {
  test.each([
    [301, 'POST', 'GET /b?c'],
    [302, 'POST', 'GET /b?c'],
    [302, 'PUT', 'PUT /b?c x'],
    [303, 'PUT', 'GET /b?c'],
    [307, 'POST', 'POST /b?c x'],
    [308, 'POST', 'POST /b?c x'],
  ])('after a %i to a %s, the hop within the origin has its own proof: %s', async (status, method, hop) => {
    const { api, call } = await setUp(transport);
    api.script.push(to('b?c#d', status, { 'dpop-nonce': 'one' }));
    expect((await call('/a', { ...post, method })).status).toBe(200);
    expect(hopsAt(api)).toEqual([`${method} /a x`, hop]);
    expect(api.seen[1]).toMatchObject({ scheme: 'DPoP', claims: { htu: `${api.url}/b`, nonce: 'one' } });
    expect(api.seen[1].headers['content-type']).toBe(hop.endsWith('x') ? 'text/plain' : undefined);
  });

  test('no proof, token or cookie reaches another origin, or comes back from there', async () => {
    const { api, auth, call } = await setUp(transport);
    const other = await startServer();
    api.script.push(to(`${other.url}/there`), refuseToken());
    other.script.push(to(`${api.url}/back`, 302, { 'dpop-nonce': 'theirs' }));
    expect((await call('/', { headers: { cookie: 'a=b', 'x-trace': '1' } })).status).toBe(401);
    for (const { headers } of [other.seen[0], api.seen[1]]) {
      expect([headers.dpop, headers.authorization, headers.cookie, headers['x-trace']]).toEqual([
        undefined,
        undefined,
        undefined,
        '1',
      ]);
    }
    expect(auth.seen).toEqual([]);
    await call('/');
    expect(api.seen[2].claims.nonce).toBeUndefined();
  });

  test('a hop that demands a nonce is sent again, and the POST before it is not', async () => {
    const { api, call } = await setUp(transport);
    api.script.push(to('/b', 303), demandNonce('one'));
    expect((await call('/a', post)).status).toBe(200);
    expect(hopsAt(api)).toEqual(['POST /a x', 'GET /b', 'GET /b']);
  });

  test('a hop that refuses the token causes a refresh and a replay', async () => {
    const { api, call } = await setUp(transport);
    api.script.push(to('/b'), refuseToken(), to('/b'));
    expect((await call('/a')).status).toBe(200);
    expect(api.seen.map(({ path, token }) => path + token.at(-1))).toEqual(['/a1', '/b1', '/a2', '/b2']);
  });

  test('a sign-out between two hops stops the request', async () => {
    const { api, call, session } = await setUp(transport);
    api.script.push(() => session.signOut().then(() => to('/b')));
    await expect(call('/a')).rejects.toMatchObject({ reason: 'signed_out' });
    expect(api.seen).toHaveLength(1);
  });

  test('a caller who wants the redirect itself gets it', async () => {
    const { api, call } = await setUp(transport);
    api.script.push(to('/b'));
    expect((await call('/a', { maxRedirects: 0, redirect: 'manual' })).status).toBe(302);
  });

  test('a circle ends', async () => {
    const { api, call } = await setUp(transport);
    api.script.push(...Array(30).fill(to('/')));
    await expect(call('/')).rejects.toMatchObject({ code: 'ERR_FR_TOO_MANY_REDIRECTS' });
    expect(api.seen).toHaveLength(transport === TRANSPORTS[0] ? 22 : 21);
  });

  test('only a plain http(s) URL is followed', async () => {
    const { api, call } = await setUp(transport);
    for (const location of ['data:text/plain,x', api.url.replace('//', '//user:password@'), 'http://[']) {
      api.script.push(to(location));
      await expect(call('/')).rejects.toThrow('The redirect was not followed');
    }
    expect(api.seen).toHaveLength(3);
  });

  test('no body is made for a hop that sends none', async () => {
    const { api, call } = await setUp(transport);
    const body = vi.fn(() => streamOn(transport));
    api.script.push(to('/b', 303), to('/c'));
    expect((await call('/a', { method: 'POST', duplex: 'half', bearer: { body } })).status).toBe(200);
    expect(hopsAt(api)).toEqual(['POST /a streamed', 'GET /b', 'GET /c']);
    expect(body).toHaveBeenCalledOnce();
  });

  test("a view's request goes on after its token has expired and left the record", async () => {
    const { api, session } = await setUp(transport);
    const view = audienceSession(session, { resource: 'urn:reports' });
    await view.ready();
    const advance = stopClock();
    api.script.push(async () => {
      advance(601_000);
      await session.refresh();
      return to('/b', 303);
    });
    expect((await transport.connect({ baseURL: api.url, session: view })('/a', post)).status).toBe(200);
  });

  test('a stream passes a 303, and a 307 only if it can be made anew', async () => {
    const { api, call } = await setUp(transport);
    const upload = { method: 'POST', duplex: 'half' };
    api.script.push(to('/b', 303), undefined, to('/b', 307), undefined, to('/b', 307));
    expect((await call('/a', { ...upload, body: streamOn(transport) })).status).toBe(200);
    expect((await call('/a', { ...upload, bearer: { body: () => streamOn(transport) } })).status).toBe(200);
    await expect(call('/a', { ...upload, body: streamOn(transport) })).rejects.toMatchObject({
      code: 'body_not_replayable',
    });
    expect(hopsAt(api)).toEqual([
      'POST /a streamed',
      'GET /b',
      'POST /a streamed',
      'POST /b streamed',
      'POST /a streamed',
    ]);
  });
});

describe('axios', () => {
  test('keeps to maxRedirects, and adds `params` to the first hop alone', async () => {
    const { api, call } = await setUp(TRANSPORTS[0], { maxRedirects: 1, allowAbsoluteUrls: false });
    api.script.push(to('/b'), to('/c'));
    await expect(call('/a', { params: { page: 2 } })).rejects.toMatchObject({ code: 'ERR_FR_TOO_MANY_REDIRECTS' });
    expect(hopsAt(api)).toEqual(['GET /a?page=2', 'GET /b']);
  });

  test('asks beforeRedirect, which may stop the hop, or change it before it is signed', async () => {
    const { api, call } = await setUp(TRANSPORTS[0]);
    const other = await startServer();
    const refuse = vi.fn(() => {
      throw new Error('Not there');
    });
    api.script.push(to('/b'), to('/b'), undefined, to('/b'));
    await expect(call('/a', { beforeRedirect: refuse })).rejects.toThrow('Not there');
    expect(refuse.mock.calls).toMatchObject([
      [{ href: `${api.url}/b`, hostname: '127.0.0.1' }, { statusCode: 302 }, {}],
    ]);

    expect((await call('/a', { beforeRedirect: (hop) => Object.assign(hop, { path: '/c' }) })).status).toBe(200);
    await call('/a', {
      beforeRedirect(hop) {
        hop.port = new URL(other.url).port;
        hop.headers.Authorization = 'Key theirs';
      },
    });
    expect(hopsAt(api)).toEqual(['GET /a', 'GET /a', 'GET /c', 'GET /a']);
    expect(other.seen).toMatchObject([{ proof: undefined, token: 'theirs' }]);
  });

  test('keeps `sensitiveHeaders` from another origin', async () => {
    const { api, call } = await setUp(TRANSPORTS[0], { sensitiveHeaders: ['X-Api-Key'] });
    const other = await startServer();
    api.script.push(to(other.url));
    await call('/', { headers: { 'x-api-key': 'key' } });
    expect(other.seen[0].headers['x-api-key']).toBeUndefined();
  });
});

test("createFetch follows for a Request, tells where it ended, and keeps to redirect: 'error'", async () => {
  const { api, session } = await setUp(TRANSPORTS[2]);
  const send = createFetch({ session, origins: [api.url] });
  api.script.push(to('/b', 307), undefined, to('/b'));
  expect(await send(new Request(`${api.url}/a`, post))).toMatchObject({
    status: 200,
    redirected: true,
    url: `${api.url}/b`,
  });
  await expect(send(new Request(`${api.url}/a`, { redirect: 'error' }))).rejects.toThrow(TypeError);
  expect(hopsAt(api)).toEqual(['POST /a x', 'POST /b x', 'GET /a']);
});

test("dpop's own fetch signs each hop within the origin, and none beyond", async () => {
  const { api, proofs } = await setUp(TRANSPORTS[2]);
  const other = await startServer();
  api.script.push(to('/b', 307), to(other.url, 307));
  await proofs.fetch(`${api.url}/a`, { ...post, headers: { authorization: 'DPoP access-token-1' } });
  expect(api.seen[1].claims).toMatchObject({ htu: `${api.url}/b`, ath: expect.any(String) });
  expect(other.seen).toMatchObject([{ proof: undefined, token: undefined, body: 'x' }]);
});
