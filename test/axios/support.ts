import axios, { AxiosError } from 'axios';
import { attachBearer, createClient, createSession } from 'bearerkit';
import { startBackend } from '../support/backend.ts';

export const isOldest = axios.VERSION === '1.5.0';

export const isAtLeast = (version: string) => axios.VERSION.localeCompare(version, 'en', { numeric: true }) >= 0;

/** The adapters that this version of axios has under Node. */
export const adapters = isAtLeast('1.7.0') ? ['http', 'fetch'] : ['http'];

/** A backend, a session for its user-1, and a client with this config. */
export async function setUp(config = {}, sessionOptions = {}) {
  const backend = await startBackend();
  const session = createSession({ tokens: backend.issue(), refresh: backend.refresh, ...sessionOptions });
  return { backend, session, api: createClient({ baseURL: backend.url, session, ...config }) };
}

export const tokensSeenBy = (backend) => backend.requests.map(({ token }) => token);

export function eventsOf(session, name) {
  const events = [];
  session.on(name, (event) => events.push(event));
  return events;
}

/** An adapter that opens no socket, and notes the Authorization header of each request. */
export function memoryAdapter(status = 200) {
  const sent = [];
  async function adapter(config) {
    sent.push(config.headers.get('Authorization'));
    const response = { status, statusText: '', headers: {}, data: '', config };
    if (status < 300) return response;
    throw new AxiosError('Refused', 'ERR_BAD_REQUEST', config, undefined, response);
  }
  return { adapter, sent };
}

/** Like `setUp`, on an instance to which bearerkit is attached `before` or `after` another library. */
export async function setUpBeside(order, addCompanion, options = {}, sessionOptions = {}) {
  const { backend, session } = await setUp({}, sessionOptions);
  const api = axios.create({ baseURL: backend.url });
  let detach;
  if (order === 'before') detach = attachBearer(api, { session, ...options });
  const companion = addCompanion(api);
  if (order === 'after') detach = attachBearer(api, { session, ...options });
  return { api, backend, session, companion, detach };
}
