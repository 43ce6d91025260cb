import express from 'express';
import oauth2orize from 'oauth2orize';
import passports from 'passport';
import { BasicStrategy } from 'passport-http';
import BearerStrategy from 'passport-http-bearer';
import ClientPasswordStrategy from 'passport-oauth2-client-password';
import { serve } from '../support/loopback.ts';
import { CLIENT, createLedger } from './ledger.ts';

/** oauth2orize behind passport's client strategies, and an API behind its bearer strategy, which checks no scope. */
export async function startPassport() {
  const ledger = createLedger();
  const findClient = (id, secret, done) =>
    done(null, id === CLIENT.clientId && secret === CLIENT.clientSecret && { id });
  const findUser = (token, done) =>
    done(null, ledger.accessTokens.get(token)?.expiresAt > Date.now() && { id: 'user' });
  const passport = new passports.Passport()
    .use(new BasicStrategy(findClient))
    .use(new ClientPasswordStrategy(findClient))
    .use(new BearerStrategy(findUser));
  const authenticate = (...strategies) => passport.authenticate(strategies, { session: false });

  const oauth = oauth2orize.createServer().exchange(
    oauth2orize.exchange.refreshToken((_client, refreshToken, _scope, done) => {
      const { access_token, refresh_token, expires_in } = ledger.rotate(refreshToken) ?? {};
      done(null, access_token, refresh_token, { expires_in });
    }),
  );

  const client = authenticate('basic', 'oauth2-client-password');
  const url = await serve(
    express()
      .post('/token', ledger.countCall, express.urlencoded(), client, oauth.token(), oauth.errorHandler())
      .get('/read', authenticate('bearer'), (_, response) => response.json('ok')),
  );
  return { ledger, url, app: { ...CLIENT, tokenEndpoint: `${url}/token` } };
}
