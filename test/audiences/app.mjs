// An app with two APIs, for this process, a child process or a tab.
import { audienceSession, createClient, createSession } from 'bearerkit';
import { refreshTokenGrant } from 'bearerkit/oauth';

export function startApp({ app, target, ordersUrl, reportsUrl }, store) {
  const session = createSession({ refresh: refreshTokenGrant(app), store });
  const clients = [
    createClient({ baseURL: ordersUrl, session, proxy: false }),
    createClient({ baseURL: reportsUrl, session: audienceSession(session, target), proxy: false }),
  ];
  return {
    signIn: (tokens) => session.signIn(tokens),
    /** Resolves to each request's status. They are POSTs, since a browser's cache would queue equal GETs. */
    callBoth: (callers) =>
      Promise.all(clients.flatMap((api) => Array.from({ length: callers }, async () => (await api.post('/')).status))),
  };
}
