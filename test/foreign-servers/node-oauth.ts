import OAuth2Server from '@node-oauth/oauth2-server';
import express from 'express';
import { serve } from '../support/loopback.ts';
import { CLIENT, createLedger } from './ledger.ts';

/** @node-oauth/oauth2-server as the token endpoint and as the API's guard. */
export async function startNodeOauth() {
  const ledger = createLedger();
  const owners = { client: { id: CLIENT.clientId, grants: ['refresh_token'] }, user: { id: 'user' } };
  const model = {
    getClient: (id, secret) => id === CLIENT.clientId && secret === CLIENT.clientSecret && owners.client,
    getAccessToken(accessToken) {
      const found = ledger.accessTokens.get(accessToken);
      return found && { ...owners, accessToken, scope: found.scopes, accessTokenExpiresAt: new Date(found.expiresAt) };
    },
    getRefreshToken(refreshToken) {
      const scope = ledger.refreshTokens.get(refreshToken);
      return scope && { ...owners, refreshToken, scope };
    },
    revokeToken: ({ refreshToken }) => ledger.refreshTokens.delete(refreshToken),
    saveToken(token) {
      ledger.save(token.accessToken, token.refreshToken, token.scope);
      return { ...token, ...owners };
    },
    verifyScope: (token, needed) => needed.every((scope) => token.scope.includes(scope)),
  };
  const oauth = new OAuth2Server({ model });

  /** The library knows no framework: it fills in a response, or throws an error that describes one. */
  const route = (handle) => async (request, response) => {
    const answer = new OAuth2Server.Response();
    try {
      const body = await handle(new OAuth2Server.Request(request), answer);
      response.set(answer.headers).json(body);
    } catch (error) {
      response.status(error.code).set(answer.headers).json({ error: error.name, error_description: error.message });
    }
  };

  const token = route((request, answer) => oauth.token(request, answer).then(() => answer.body));
  const server = express().post('/token', ledger.countCall, express.urlencoded(), token);
  for (const scope of ['read', 'write']) {
    const guarded = route((request, answer) =>
      oauth.authenticate(request, answer, { scope: [scope] }).then(() => 'ok'),
    );
    server.get(`/${scope}`, guarded);
  }
  const url = await serve(server);
  return { ledger, url, app: { ...CLIENT, tokenEndpoint: `${url}/token` } };
}
