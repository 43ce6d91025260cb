import { deviceLogin, refreshTokenGrant, revocation } from 'bearerkit/oauth';
import { decodeJwt } from 'jose';
import { describe, expect, test } from 'vitest';
import { TRANSPORTS } from '../transports/transports.ts';
import { boundTo, demandNonce, HOUR, newKey, refuseToken, setUp, startServer, streamOn } from './support.ts';

const noncesAt = (server) => server.seen.map(({ claims }) => claims?.nonce);
const inBody = (status, nonce) => [status, { 'dpop-nonce': nonce }, { error: 'use_dpop_nonce' }];

describe.each(TRANSPORTS)('$name', (transport) => {
  test.each([
    ['a 401', demandNonce('one')],
    ['a 401 whose challenge is hidden', inBody(401, 'one')],
    ['a 400', inBody(400, 'one')],
  ])('a demand as %s gets one more send, even with replay: false, and no refresh', async (_, demand) => {
    const { api, auth, call } = await setUp(transport);
    api.script.push(demand);
    expect((await call('/', { method: 'POST', body: 'x', bearer: { replay: false } })).status).toBe(200);
    expect(noncesAt(api)).toEqual([undefined, 'one']);
    expect(api.seen[1].body).toBe('x');
    expect(auth.seen).toEqual([]);
  });

  test.each([
    ['demands a nonce for ever', [inBody(401, 'one'), inBody(401, 'two')]],
    ['demands a nonce and gives none', [[401, {}, { error: 'use_dpop_nonce' }]]],
    ['refuses the proof', [[401, {}, { error: 'invalid_dpop_proof' }]]],
  ])('an API that %s causes no refresh, whatever `refreshOn` says', async (_, answers) => {
    const { api, auth, call, session } = await setUp(transport, { refreshOn: () => true });
    api.script.push(...answers);
    expect((await call('/')).status).toBe(401);
    expect([api.seen.length, auth.seen.length, session.state.status]).toEqual([answers.length, 0, 'signed-in']);
  });

  test("the send for a nonce comes beyond rule 5's three", async () => {
    const { api, call, session } = await setUp(transport);
    api.script.push(demandNonce('one'), () => session.refresh().then(refuseToken), refuseToken());
    expect((await call('/')).status).toBe(200);
    expect(api.seen.map(({ token }) => token.at(-1))).toEqual(['1', '1', '2', '3']);
  });

  test('a nonce that changes again during a refresh is answered, within four sends', async () => {
    const { api, call, session } = await setUp(transport);
    api.script.push(demandNonce('one'), refuseToken(), demandNonce('two'));
    expect((await call('/')).status).toBe(200);

    const replaced = () => session.refresh().then(refuseToken);
    for (const script of [
      [demandNonce('a'), replaced, demandNonce('b'), refuseToken()],
      [demandNonce('c'), replaced, replaced, demandNonce('d')],
    ]) {
      api.seen.length = 0;
      api.script.push(...script);
      expect((await call('/')).status).toBe(401);
      expect(api.seen).toHaveLength(4);
    }
  });

  test('a missing scope after two demands for a nonce gives the typed error', async () => {
    const { api, call } = await setUp(transport);
    const lacksScope = [403, { 'www-authenticate': 'DPoP error="insufficient_scope", scope="write"' }];
    api.script.push(demandNonce('one'), refuseToken(), demandNonce('two'), lacksScope);
    await expect(call('/')).rejects.toMatchObject({ code: 'insufficient_scope', requiredScopes: ['write'] });
  });

  test('a spent stream gives BodyNotReplayableError, and `bearer.body` makes it anew', async () => {
    const { api, call } = await setUp(transport);
    api.nonce = 'one';
    const upload = { method: 'POST', duplex: 'half' };
    await expect(call('/', { ...upload, body: streamOn(transport) })).rejects.toMatchObject({
      code: 'body_not_replayable',
      status: 401,
    });
    api.nonce = 'two';
    expect((await call('/', { ...upload, bearer: { body: () => streamOn(transport) } })).status).toBe(200);
    expect(noncesAt(api)).toEqual([undefined, 'one', 'two']);
    expect(api.seen[2].body).toBe('streamed');
  });

  test('nonces are kept per origin, from every response', async () => {
    const { api, auth, call, session } = await setUp(transport);
    const other = await startServer();
    api.script.push(
      [200, { 'dpop-nonce': 'one' }],
      [500, { 'dpop-nonce': 'two' }],
      [200, { 'dpop-nonce': 'x'.repeat(3000) }],
    );
    auth.script.push([200, { 'dpop-nonce': 'theirs' }, { access_token: 'access-token-9', token_type: 'DPoP' }]);
    for (let round = 0; round < 4; round++) {
      await call('/');
      if (round < 2) await session.refresh();
    }
    await transport.connect({ baseURL: other.url, session })('/');
    expect([api, auth, other].map(noncesAt)).toEqual([
      [undefined, 'one', 'two', 'two'],
      [undefined, 'theirs'],
      [undefined],
    ]);
  });

  test.each([400, 401])(
    "the token endpoint's demand as %i is answered, with a new client assertion",
    async (status) => {
      const { api, auth, join, app } = await setUp(transport);
      const refresh = refreshTokenGrant({ ...app, privateKey: (await newKey()).privateKey });
      api.script.push(refuseToken());
      auth.script.push(inBody(status, 'one'));
      expect((await join({}, { refresh }).call('/')).status).toBe(200);
      expect(noncesAt(auth)).toEqual([undefined, 'one']);
      const [first, second] = auth.seen.map(
        ({ body }) => decodeJwt(new URLSearchParams(body).get('client_assertion')).jti,
      );
      expect(second).not.toBe(first);
    },
  );

  test.each(
    [
      [inBody(401, 'one'), inBody(401, 'two')],
      [[401, { 'www-authenticate': 'DPoP error="invalid_dpop_proof"' }]],
      [[400, {}, { error: 'invalid_grant', error_description: 'DPoP proof JWT Replay detected' }]],
    ].map((answers) => ({ answers })),
  )('no DPoP error of the token endpoint ends the session: %#', async ({ answers }) => {
    const { api, auth, call, session } = await setUp(transport);
    api.script.push(refuseToken());
    auth.script.push(...answers);
    await expect(call('/')).rejects.toMatchObject({ code: 'refresh_failed' });
    expect([auth.seen.length, session.state.status]).toEqual([answers.length, 'signed-in']);
  });

  describe.each([HOUR, -HOUR])('with servers whose clock is %i ms ahead', (aheadMs) => {
    async function setUpAhead(settings = {}) {
      const all = await setUp(transport);
      for (const server of [all.api, all.auth]) Object.assign(server, { aheadMs }, settings);
      return all;
    }

    test("the offset is learnt from the API's Date, once", async () => {
      const { api, auth, call } = await setUpAhead();
      expect([(await call('/')).status, (await call('/')).status]).toEqual([200, 200]);
      expect([api.seen.length, auth.seen.length]).toEqual([3, 0]);
    });

    test.each(['invalid_dpop_proof', 'invalid_grant'])(
      "and from the token endpoint's, which says %s",
      async (clockError) => {
        const { api, auth, call, session } = await setUpAhead({ clockError });
        await session.refresh();
        expect((await call('/')).status).toBe(200);
        expect([api.seen.length, auth.seen.length]).toEqual([1, 2]);
      },
    );

    test("without Date it is learnt from a new token's iat, also by a later page load", async () => {
      const { api, auth, call, session, join } = await setUpAhead({ showsDate: false });
      // As a server does that goes by its nonce, and not by the time.
      const iat = Math.floor((Date.now() + aheadMs) / 1000);
      const access_token = `e30.${Buffer.from(JSON.stringify({ iat })).toString('base64url')}.`;
      auth.script.push([200, {}, { access_token, token_type: 'DPoP' }]);
      await session.refresh();
      expect((await call('/')).status).toBe(200);
      expect(api.seen).toHaveLength(1);

      expect((await join().call('/')).status).toBe(200);
      await join().session.refresh();
      expect([api.seen.length, auth.seen.length]).toEqual([3, 3]);
    });

    test.each(['the grant', 'proofs.fetch'])('%s learns it after a demand for a nonce too', async (caller) => {
      const { auth, session, jkt, join } = await setUpAhead({ showsDate: false, clockError: 'invalid_grant' });
      auth.nonce = 'one';
      const iat = Math.floor((Date.now() + aheadMs) / 1000);
      await session.signIn({ ...boundTo(jkt), accessToken: `e30.${btoa(JSON.stringify({ iat }))}.` });
      const refresh = () => reloaded.proofs.fetch(`${auth.url}/token`, { method: 'POST' });
      const reloaded = join({}, caller === 'the grant' ? {} : { refresh });
      await reloaded.session.refresh();
      expect([auth.seen.length, await reloaded.session.getAccessToken()]).toEqual([3, 'access-token-2']);
    });

    test('with nothing to learn from, the session lives on', async () => {
      const { call, session } = await setUpAhead({ showsDate: false });
      expect((await call('/')).status).toBe(401);
      await expect(session.refresh()).rejects.toMatchObject({
        code: 'refresh_failed',
        serverCode: 'invalid_dpop_proof',
      });
      expect(session.state.status).toBe('signed-in');
    });
  });

  test('the Date of a success, which a cache may have kept, changes nothing', async () => {
    const { api, call } = await setUp(transport);
    api.script.push([200, { date: new Date(Date.now() - HOUR).toUTCString() }]);
    await call('/');
    await call('/');
    expect(api.seen).toHaveLength(2);
  });

  test('an old iat on a new token is given up after one refusal', async () => {
    const { api, auth, call, session } = await setUp(transport);
    api.showsDate = auth.showsDate = false;
    auth.script.push([200, {}, { access_token: `e30.${btoa('{"iat":1000}')}.`, token_type: 'DPoP' }]);
    await session.refresh();
    expect([(await call('/')).status, (await call('/')).status, api.seen.length]).toEqual([200, 200, 3]);
  });
});

test('other endpoints get a proof only if they demand one, and the device login sends dpop_jkt', async () => {
  const { auth, app, jkt } = await setUp(TRANSPORTS[0]);
  const revoke = revocation({ ...app, revocationEndpoint: `${auth.url}/revoke` });
  await revoke({ refreshToken: 'refresh-token-1' });
  auth.script.push(inBody(400, 'one'));
  await revoke({ refreshToken: 'refresh-token-1' });
  expect(auth.seen.splice(0)).toMatchObject([{ proof: undefined }, { proof: undefined }, { claims: { nonce: 'one' } }]);

  const offer = { device_code: 'code', user_code: 'AB', verification_uri: auth.url, interval: 0.001 };
  auth.script.push(inBody(400, 'two'), [200, {}, offer]);
  const tokens = await deviceLogin({ ...app, deviceAuthorizationEndpoint: `${auth.url}/device`, showCode() {} })();
  expect(noncesAt(auth)).toEqual([undefined, 'two', 'two']);
  expect(new URLSearchParams(auth.seen[1].body).get('dpop_jkt')).toBe(jkt);
  expect(tokens).toMatchObject({ tokenType: 'DPoP', dpopJkt: jkt });
});
