'use client';

import { createSession } from 'bearerkit';
import { indexedDbStore } from 'bearerkit/browser';
import { useSyncExternalStore } from 'react';

const session = createSession({ store: indexedDbStore({ name: 'shop' }) });
const loading = { status: 'loading', scopes: undefined, expiresAt: undefined };

export default function Page() {
  const { status } = useSyncExternalStore(
    session.subscribe,
    () => session.state,
    () => loading,
  );
  return (
    <button type="button" onClick={() => session.signIn({ accessToken: 'access-token-1' })}>
      {status}
    </button>
  );
}
