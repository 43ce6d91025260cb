'use server';

import { redirect } from 'next/navigation';
import { api, currentSession } from '@/auth';

export async function addOrder(form: FormData) {
  await api.post('/orders', { item: form.get('item') }, { bearer: { session: await currentSession() } });
  redirect('/orders');
}

/** The cookie may stay: its id now leads to a sign-out, on every instance. */
export async function signOut() {
  const session = await currentSession();
  // A sign-out is stored, which a made-up id must not cause.
  if ((await session.ready()).status === 'signed-in') await session.signOut();
  redirect('/');
}
