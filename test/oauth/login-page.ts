// A whole browser app. The tests reach it through `window.app`.
import { createClient, createSession } from 'bearerkit';
import { pkceLogin, refreshTokenGrant } from 'bearerkit/oauth';

declare const settings: { issuer: string; baseURL: string; stepUp: 'popup' | 'redirect' };

const app = {
  issuer: settings.issuer,
  resource: settings.baseURL,
  clientId: 'shop',
  redirectUri: '/callback',
  scopes: ['openid', 'orders:read'],
};
const login = pkceLogin(app);
const session = createSession({ refresh: refreshTokenGrant(app), stepUp: login[settings.stepUp] });
const client = createClient({ baseURL: settings.baseURL, session });

/** Errors lose their fields on the way out of the page. */
const outcomeOf = (work: Promise<unknown>) => work.catch((error) => ({ ...error, name: error.name }));

async function finish() {
  const result = await login.finish();
  if (result) await session.signIn(result);
  return result?.returnTo;
}

Object.assign(window, {
  app: {
    login,
    session,
    outcomeOf,
    get: (path: string) => outcomeOf(client.get(path).then(({ data }) => data)),
    refreshAt: (tokenEndpoint: string) =>
      createSession({
        tokens: { refreshToken: 'any' },
        refresh: refreshTokenGrant({ ...app, tokenEndpoint }),
      }).refresh(),
    tokensFrom: (issuer: string) =>
      createSession({ tokens: { refreshToken: 'any' }, refresh: refreshTokenGrant({ ...app, issuer }) }).getTokens(),
    popupAt: (authorizationEndpoint: string) => pkceLogin({ ...app, authorizationEndpoint }).popup(),
    // Twice, as an effect runs under React's StrictMode.
    finished: Promise.all([outcomeOf(finish()), outcomeOf(finish())]),
  },
});
