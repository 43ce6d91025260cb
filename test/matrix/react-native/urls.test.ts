// The network is in memory, and Node's parser says where each URL leads.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { VERSIONS } from './releases.ts';
import { useReactNative } from './set-up.ts';

const API = 'https://api.example';

const OURS = [
  ...['', '/me', '/users/@me', '?email=a@b.example', '/a?email=a:b@c.example', '/a?q=100%', '/a/../b', '/a:80', '#top'],
  ...[':443/me', '/@other.example', '/https://other.example', '/zoë?q=a b'],
].map((rest) => API + rest);

const FOREIGN = [
  'https://other.example/@api.example',
  'https://other.example?@api.example',
  'https://other.example#@api.example',
  'https://other.example\\@api.example',
  'https://api.example@other.example',
  'https://api.example:443@other.example/',
  'https://api.example\\@other.example/',
  'https://api.example.other.example',
  'https://api.example\t.other.example',
  'https://api.example%2eother.example',
  'https://api.example。other.example',
  'https://api.example:8443/',
  'http://api.example/',
  'https://other.example/https://api.example/',
  '//other.example/@api.example',
];

const PIECES = ['api.example', 'other.example', 'https://', ':443', ':80', '%2f', ...'//\\\\@@::?#.%[] \t\n\0。'];
const anyUrl = fc
  .tuple(
    fc.constantFrom(
      API,
      API,
      `${API}/`,
      'https://other.example',
      'https://',
      'HTTPS://',
      'https:',
      'http://',
      '//',
      '/',
      '',
    ),
    fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }),
  )
  .map(([first, rest]) => first + rest.join(''));

describe.each(VERSIONS)('on React Native %s', (version) => {
  const { start } = useReactNative(version);

  describe.each(['createClient', 'createFetch'])('%s', (client) => {
    /** Returns the way to call a URL, which resolves to what reached the native side. */
    function setUp(sendAs = 'header') {
      let sent: { url: string; hasToken: boolean };
      async function network(url, { headers }) {
        sent = { url, hasToken: `${url} ${headers.get('authorization')}`.includes('the-token') };
        return Response.json({});
      }
      const native = start({ network });
      const options = { session: native.createSession({ tokens: { accessToken: 'the-token' } }), sendAs };
      const call = native[client]({
        ...options,
        ...(client === 'createClient' ? { baseURL: API } : { origins: [API] }),
      });
      return async (url: string) => {
        sent = undefined;
        // axios refuses some URLs, and then sends nothing.
        await call(url).catch(() => {});
        return sent;
      };
    }

    test("the API's URLs get the token, and are sent as written", async () => {
      const send = setUp();
      for (const url of [...OURS, 'HTTPS://API.example/Me']) expect(await send(url)).toEqual({ url, hasToken: true });
    });

    test('no other URL gets it', async () => {
      const send = setUp();
      for (const url of FOREIGN) expect(await send(url)).toEqual({ url, hasToken: false });
    });

    test.each(['header', 'query'])(
      'a token in the %s goes only where the standard parser finds the API',
      async (sendAs) => {
        const send = setUp(sendAs);
        let withToken = 0;
        const staysHome = fc.asyncProperty(anyUrl, async (url) => {
          const sent = await send(url);
          if (!sent?.hasToken) return;
          withToken++;
          expect(new URL(sent.url).origin).toBe(API);
        });
        await fc.assert(staysHome, { seed: 6750, numRuns: 600 });
        expect(withToken).toBeGreaterThan(40);
      },
    );
  });
});
