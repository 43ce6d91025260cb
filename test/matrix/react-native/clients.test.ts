import { describe, expect, test } from 'vitest';
import { refuse, reply, startBackend } from '../../support/backend.ts';
import { createGate, rejection } from '../../support/gate.ts';
import { VERSIONS } from './releases.ts';
import { useReactNative } from './set-up.ts';

const FORM = 'application/x-www-form-urlencoded';

describe.each(VERSIONS)('on React Native %s', (version) => {
  const { start, signedIn } = useReactNative(version);

  test('the globals are its own, and as few', () => {
    const native = start();
    const missing = [
      'TextDecoder',
      'TextEncoder',
      'crypto',
      'WeakRef',
      'ReadableStream',
      'TransformStream',
      'location',
    ];
    expect(missing.filter((name) => name in native)).toEqual([]);
    expect(native.fetch.polyfill).toBe(true);
    expect(new native.URL('HTTP://a/b/../c').href).toContain('HTTP://a/b/../c');
    expect('reason' in new native.AbortController().signal).toBe(version > '0.87');
  });

  test('both clients share one refresh, and replay', async () => {
    const { backend, api, apiFetch, url } = await signedIn();
    backend.expire();
    const calls = [1, 2, 3].flatMap(() => [
      api.get('/me').then(({ data }) => data),
      apiFetch(`${url}/me`).then((response) => response.json()),
    ]);
    expect(await Promise.all(calls)).toEqual(Array(6).fill({ user: 'user-1' }));
    expect(backend.tokenCalls).toHaveLength(1);
  });

  test('the token goes in the query or the body', async () => {
    for (const sendAs of ['query', 'body']) {
      const { native, backend, apiFetch, url } = await signedIn({}, { sendAs });
      backend.route('/form', (_, response) => reply(response, 200));
      await apiFetch(`${url}/form?q=100%`, { method: 'POST', body: new native.URLSearchParams({ a: 'b' }) });
      const [seen] = backend.requests;
      expect([seen.url, `${seen.body}`]).toEqual(
        sendAs === 'query'
          ? ['/form?q=100%&access_token=access-token-1', 'a=b']
          : ['/form?q=100%', 'a=b&access_token=access-token-1'],
      );
    }
  });

  describe('createFetch', () => {
    function formData({ FormData }) {
      const form = new FormData();
      form.append('note', 'hello');
      form.append('photo', { uri: 'file:///photo.jpg', name: 'photo.jpg', type: 'image/jpeg' });
      return form;
    }
    const BODIES = [
      ['text', () => '{"name":"Zoë"}', /^{"name":"Zoë"}$/, 'text/plain'],
      ['empty text', () => '', /^$/, ''],
      ['nothing', () => undefined, /^$/, ''],
      ['FormData', formData, /hello.*photo\.jpg/s, 'multipart/form-data'],
      ['URLSearchParams', ({ URLSearchParams }) => new URLSearchParams({ a: 'b&c', d: 'e' }), /^a=b%26c&d=e$/, FORM],
      ['bytes', (native) => new native.Uint8Array([104, 105]), /^hi$/, ''],
      ['an ArrayBuffer', (native) => new native.Uint8Array([104, 105]).buffer, /^hi$/, ''],
      ['a Blob', ({ Blob }) => new Blob(['hi'], { type: 'text/csv' }), /^hi$/, 'text/csv'],
    ];

    describe.each(['the options', 'a Request'])('sends and replays, in %s,', (place) => {
      test.each(BODIES)('%s', async (_, makeBody, text, type) => {
        const { native, backend, apiFetch, url } = await signedIn();
        backend.expire();
        const init = { method: 'POST', body: makeBody(native) };
        const call = place === 'a Request' ? [new native.Request(`${url}/notes`, init)] : [`${url}/notes`, init];
        expect((await apiFetch(...call)).status).toBe(200);
        expect(backend.requests).toHaveLength(2);
        for (const { method, body, headers } of backend.requests) {
          expect(method).toBe('POST');
          expect(`${body}`).toMatch(text);
          expect(headers['content-type'] ?? '').toContain(type);
        }
      });
    });

    test.each(['before the call', 'during a refresh', 'while it is out'])(
      'an abort %s is an AbortError',
      async (when) => {
        const { native, backend, apiFetch, url } = await signedIn();
        const controller = new native.AbortController();
        const gate = when === 'during a refresh' ? backend.holdRefresh() : createGate();
        backend.expire();
        if (when === 'while it is out') backend.route('/me', gate.pass);
        if (when === 'before the call') controller.abort();
        const failure = rejection(apiFetch(`${url}/me`, { signal: controller.signal }));
        if (when !== 'before the call') await gate.reached;
        controller.abort();
        expect((await failure).name).toBe('AbortError');
      },
    );

    test('a token that the API echoes is taken out of the response', async () => {
      const { backend, apiFetch, url } = await signedIn();
      backend.route('/echo', ({ token }, response) => reply(response, 200, {}, { 'x-echo': token }));
      expect((await apiFetch(`${url}/echo`)).headers.get('x-echo')).toBe('[redacted]');
    });

    test('a 403 is read, and its body is still there for the caller', async () => {
      const { backend, apiFetch, url } = await signedIn();
      const body = { error: 'insufficient_scope', scope: 'write' };
      backend.route('/notes', (_, response) => reply(response, 403, body));
      expect(await (await apiFetch(`${url}/notes`)).json()).toEqual(body);
    });
  });

  describe('createClient', () => {
    test.each(['json', 'arraybuffer'])('reads a missing scope in a body of type %s', async (responseType) => {
      const { backend, api } = await signedIn();
      backend.route('/notes', (_, response) => reply(response, 403, { error: 'insufficient_scope', scope: 'write' }));
      const error = await rejection(api.get('/notes', { responseType }));
      expect(error).toMatchObject({ code: 'insufficient_scope', requiredScopes: ['write'] });
    });

    test('finds a token of its own in a form that is bytes', async () => {
      const { native, backend, api } = await signedIn();
      const bytes = native.Uint8Array.from(Buffer.from('a=b&access_token=mine'));
      await rejection(api.post('/notes', bytes, { headers: { 'content-type': FORM } }));
      expect(backend.requests.map(({ token, body }) => [token, `${body}`])).toEqual([
        [undefined, 'a=b&access_token=mine'],
      ]);
    });

    test('replays FormData', async () => {
      const { native, backend, api } = await signedIn();
      const form = new native.FormData();
      form.append('note', 'hello');
      backend.expire();
      await api.post('/notes', form);
      expect(backend.requests.map(({ body }) => /name="note".*hello/s.test(`${body}`))).toEqual([true, true]);
    });

    test('an abort during a refresh cancels the request', async () => {
      const { native, backend, api } = await signedIn();
      const [controller, gate] = [new native.AbortController(), backend.holdRefresh()];
      backend.expire();
      const failure = rejection(api.get('/me', { signal: controller.signal }));
      await gate.reached;
      controller.abort();
      expect((await failure).code).toBe('ERR_CANCELED');
    });
  });

  test('a 401 after a redirect causes a refresh only if it is from the API', async () => {
    const [{ backend, api, apiFetch, url }, other] = [await signedIn(), await startBackend()];
    other.route('/file', (_, response) => refuse(response));
    backend.route('/away', (_, response) => reply(response, 302, {}, { location: `${other.url}/file` }));
    backend.route('/moved', (_, response) => reply(response, 302, {}, { location: '/me' }));
    expect((await rejection(api.get('/away'))).response.status).toBe(401);
    expect((await apiFetch(`${url}/away`)).status).toBe(401);
    expect(backend.tokenCalls).toHaveLength(0);

    backend.expire();
    expect((await apiFetch(`${url}/moved`)).status).toBe(200);
  });
});
