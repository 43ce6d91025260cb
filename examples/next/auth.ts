import { createHash, randomUUID } from 'node:crypto';
import { createClient, createSessionPool } from 'bearerkit';
import { pkceLogin, refreshTokenGrant, revocation } from 'bearerkit/oauth';
import { cookies } from 'next/headers';
import { redirect } from 'next/navigation';
import { after } from 'next/server';
import { storeOf } from './store.ts';

const { ISSUER: issuer, CLIENT_ID: clientId = '', CLIENT_SECRET: clientSecret, APP_URL, API_URL } = process.env;
const app = { issuer, clientId, clientSecret, redirectUri: `${APP_URL}/callback` };
const login = pkceLogin(app);
const options = { refresh: refreshTokenGrant(app), revoke: revocation(app), waitUntil: after };
const sessions = createSessionPool((key) => ({ ...options, store: storeOf(key) }));
// Hashed, so that any cookie makes a safe file name, and no key or error gives an id away.
const hash = (id: string) => createHash('sha256').update(id).digest('hex');
const sessionOf = (id?: string) => sessions.get(hash(id || randomUUID()));
const flags = { httpOnly: true, secure: true, sameSite: 'lax' } as const;

export const api = createClient({ baseURL: API_URL });
export const currentSession = async () => sessionOf((await cookies()).get('__Host-id')?.value);

export async function startLogin() {
  const { url, pending } = await login.start({ scopes: ['openid', 'offline_access', 'orders:read', 'orders:write'] });
  (await cookies()).set('__Host-login', pending, flags);
  redirect(url);
}

export async function finishLogin({ url }: Request) {
  const jar = await cookies();
  // Always a new id: one that the browser brought may have been planted.
  const id = randomUUID();
  await sessionOf(id).signIn(await login.finish({ url, pending: jar.get('__Host-login')?.value }));
  jar.set('__Host-id', id, flags).delete({ name: '__Host-login', ...flags });
  redirect('/');
}
