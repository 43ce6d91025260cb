// Runs in the browser, for page-lifecycle.browser.test.ts.
import { createClient, createSession } from 'bearerkit';
import { indexedDbStore } from 'bearerkit/browser';
import { createFetch } from 'bearerkit/fetch';

const session = createSession({ store: indexedDbStore({ name: 'shop' }) });
const send = createFetch({ session });
const api = createClient({ session, adapter: 'fetch' });

const senders = {
  createFetch: (body: string) => send('/draft', { method: 'POST', body, keepalive: true }),
  axios: (body: string) => api.post('/draft', body, { fetchOptions: { keepalive: true } }),
};

function saveOnLeaving(transport: keyof typeof senders, draft: string) {
  addEventListener('pagehide', () => senders[transport](draft).catch(() => {}));
}

Object.assign(globalThis, { session, saveOnLeaving });
