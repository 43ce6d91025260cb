// Compiled, never run. The tests copy it to .mts and .cts as well.
import axios, { type AxiosInstance } from 'axios';
import {
  attachBearer,
  type BearerError,
  type Challenge,
  createClient,
  createSession,
  type InsufficientScopeError,
  isBearerError,
  type RefreshFailedError,
  type Session,
  type Store,
} from 'bearerkit';
import { indexedDbKey, indexedDbStore } from 'bearerkit/browser';
import { dpop } from 'bearerkit/dpop';
import { createFetch, type Session as FetchSession } from 'bearerkit/fetch';
import { fileStore } from 'bearerkit/file';
import { type OAuthApp, refreshTokenGrant } from 'bearerkit/oauth';
import { postgresStore } from 'bearerkit/postgres';
import { redisStore } from 'bearerkit/redis';

/** Unlike assignment, this tells `any` from every other type. */
type Same<One, Other> = (<T>() => T extends One ? 1 : 2) extends <T>() => T extends Other ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): { is<Expected>(proof: Same<Actual, Expected>): void };

// @ts-expect-error: the check itself must be able to fail
typeOf(JSON.parse('1')).is<number>(true);

const refresh = refreshTokenGrant({ issuer: 'https://login.example', clientId: 'app' });
const session = createSession({ tokens: { access_token: 'token', expires_in: 60 }, refresh });
typeOf(session).is<Session>(true);
typeOf(session).is<FetchSession>(true);
typeOf(session.state.status).is<'loading' | 'signed-in' | 'signed-out'>(true);
session.on('insufficient-scope', (event) => typeOf(event.missingScopes).is<readonly string[]>(true));
// @ts-expect-error: no such event
session.on('expired', () => {});
// @ts-expect-error: no such option
createSession({ refreshTimeout: 1 });
// @ts-expect-error: a key is a CryptoKey, never its text
export const textAsKey: OAuthApp['privateKey'] = 'key';
export const key = async (): Promise<OAuthApp['privateKey']> =>
  (await crypto.subtle.generateKey({ name: 'ECDSA', namedCurve: 'P-256' }, false, ['sign'])).privateKey;

typeOf(indexedDbStore({ name: 'app' })).is<Store>(true);
typeOf(fileStore({ path: 'session.json' })).is<Store>(true);
typeOf(redisStore).is<(options: Parameters<typeof redisStore>[0]) => Store>(true);

const api = createClient({ baseURL: 'https://api.example', timeout: 1000, session });
typeOf(api).is<AxiosInstance>(true);
attachBearer(axios.create(), { session, refreshOn: (response) => response.status === 419 });
api.get('/', { bearer: false });
api.post('/', {}, { bearer: { replay: false, session } });
// @ts-expect-error: `bearer` is false or an object
api.get('/', { bearer: 'token' });

export const dropIn: typeof fetch = createFetch({ session, origins: ['https://api.example'] });
createFetch({ session })('/', { method: 'POST', bearer: { replay: false } });

export function narrow(error: unknown) {
  if (isBearerError(error, 'insufficient_scope')) {
    typeOf(error).is<InsufficientScopeError>(true);
    typeOf(error.missingScopes).is<readonly string[]>(true);
    typeOf(error.grantedScopes).is<readonly string[] | undefined>(true);
    typeOf(error.challenge).is<Challenge | undefined>(true);
    // @ts-expect-error: only a failed refresh has it
    error.retryable;
  }
  if (isBearerError(error)) {
    error satisfies BearerError;
    // @ts-expect-error: not every error has it
    error.missingScopes;
    if (error.code === 'refresh_failed') typeOf(error).is<RefreshFailedError>(true);
    if (error.code === 'session_ended') {
      typeOf(error.reason).is<'signed_out' | 'grant_rejected' | 'no_credentials' | 'identity_changed'>(true);
    }
  }
  // @ts-expect-error: no such code
  isBearerError(error, 'insufficient-scope');
}

export const bound = createSession({
  dpop: dpop({ key: indexedDbKey({ name: 'shop' }) }),
  store: postgresStore({ client: { query: async () => ({ rows: [] }) }, key: 'user-1' }),
});
