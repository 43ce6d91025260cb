// The app that browser.test.ts runs in each tab.
import { createClient, createSession } from 'bearerkit';
import { indexedDbKey, indexedDbStore } from 'bearerkit/browser';
import { dpop } from 'bearerkit/dpop';
import { createFetch } from 'bearerkit/fetch';
import { pkceLogin, refreshTokenGrant } from 'bearerkit/oauth';

globalThis.startApp = ({ app, apiUrl, transport }) => {
  const key = indexedDbKey({ name: 'shop' });
  const proofs = dpop({ key, required: true });
  const refresh = refreshTokenGrant({ ...app, dpop: proofs });
  const session = createSession({ dpop: proofs, refresh, store: indexedDbStore({ name: 'shop' }) });

  async function call(path, method = 'GET') {
    if (transport === 'createFetch') {
      const response = await createFetch({ session, origins: [apiUrl] })(apiUrl + path, { method });
      return { status: response.status, data: await response.json() };
    }
    const client = createClient({ baseURL: apiUrl, session, adapter: transport, validateStatus: () => true });
    const { status, data } = await client.request({ url: path, method });
    return { status, data };
  }
  Object.assign(globalThis, { key, session, call, login: pkceLogin({ ...app, dpop: proofs }) });
};
