import type { Store } from '../grant/store.ts';
import { membersOf } from '../guards.ts';
import type { Signer } from '../request/exchange.ts';
import type { KeyBinding } from '../token/contracts.ts';

/** What `dpop` from `bearerkit/dpop` returns. Give the same one to the session, its grant and its logins. */
export interface Dpop {
  /** A `fetch` for the app's own login or `refresh`: it signs the request, and answers a demand for a nonce. */
  fetch(url: string | URL, init?: RequestInit): Promise<Response>;
}

/** The member of a `Dpop` that holds its hooks. By name, so that the ESM and the CommonJS build agree. */
export const DPOP_HOOKS = 'bearerkit.dpop';

/** All that core knows of DPoP. The rest is in its own package, so that other apps do not pay for it. */
export interface DpopHooks extends KeyBinding, Signer {
  /** Keeps bound tokens where an older release does not look for any. */
  wrapStore(store: Store): Store;
}

export const hooksOf = (dpop: unknown): DpopHooks | undefined => membersOf(dpop)[DPOP_HOOKS] as DpopHooks | undefined;
