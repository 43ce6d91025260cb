import type { Store } from '../grant/store.ts';
import { isObject, membersOf } from '../guards.ts';
import { A_BOOLEAN, A_FUNCTION, checkOptions, type OptionRule } from '../options.ts';
import type { TokenInput } from '../protocol/read-tokens.ts';
import type { RefreshOutcome } from '../protocol/refresh-outcome.ts';
import type { RefreshFunction, StepUpFunction } from '../token/contracts.ts';
import { LONGEST_TIMER_MS } from '../waiting.ts';
import { type Dpop, hooksOf } from './dpop.ts';

/** What a `revoke` function is told: the tokens that the sign-out removed, where there were any. */
export interface RevokeContext {
  accessToken: string | undefined;
  refreshToken: string | undefined;
  /** Aborts after `refreshTimeoutMs`. */
  signal: AbortSignal;
}

/** Tells the server about a sign-out. If it fails, the sign-out stands and `revoke-failed` fires. */
export type RevokeFunction = (context: RevokeContext) => unknown;

/** The options of `createSession`. */
export interface SessionOptions {
  /** The tokens to start with. They seed an empty store, and never overwrite rotated tokens or undo a sign-out. */
  tokens?: TokenInput;
  /** Without it, the access token is sent whatever its expiry. */
  refresh?: RefreshFunction;
  /** Shares the session with other tabs, processes or machines. By default it lives in memory. */
  store?: Store;
  /**
   * The app's chance to get better tokens when the API asks for a scope or a stronger sign-in. After one that was
   * declined or did not help, the same need causes no other for 10 s.
   */
  stepUp?: StepUpFunction;
  /** Called by `signOut`, even if there is no refresh token; and again for one that a refresh brings after it. */
  revoke?: RevokeFunction;
  /**
   * Overrides what a failed refresh means; return nothing to keep the default. It gets what `refresh` threw, or for a
   * reply without tokens an error whose `response` is `{ status, headers, data }`.
   */
  classify?: (error: unknown) => RefreshOutcome | undefined;
  /** Whether to refresh behind a request shortly before the expiry. Turn it off where no work may outlive a request. */
  earlyRefresh?: boolean;
  /** How long requests wait for a refresh, retries included. 30,000 by default. */
  refreshTimeoutMs?: number;
  /** Binds the tokens to a key, and sends a proof with each (RFC 9449). */
  dpop?: Dpop;
  /**
   * Gets a promise, which never rejects, for each refresh, save or revocation, since they may outlive their caller. It
   * fits the `waitUntil` of Cloudflare and Vercel, and Next's `after`. What it throws changes nothing.
   */
  waitUntil?: (work: Promise<void>) => unknown;
}

const RULES: Record<keyof SessionOptions, OptionRule> = {
  tokens: ['an object such as { accessToken }', isObject],
  refresh: A_FUNCTION,
  store: ['an object with read and compareAndSet', (value) => membersOf(value).read && membersOf(value).compareAndSet],
  stepUp: A_FUNCTION,
  revoke: A_FUNCTION,
  classify: A_FUNCTION,
  earlyRefresh: A_BOOLEAN,
  waitUntil: A_FUNCTION,
  dpop: ['what dpop() returns', hooksOf],
  refreshTimeoutMs: [
    'a number from 1 to 2^31 - 1',
    (value) => typeof value === 'number' && value >= 1 && value <= LONGEST_TIMER_MS,
  ],
};

export const checkSessionOptions = (caller: string, options: SessionOptions): void =>
  checkOptions(caller, options, RULES);
