import type { Challenge } from '../challenge/parse-challenges.ts';
import { A_BOOLEAN, A_FUNCTION, checkOptions, type OptionRule } from '../options.ts';
import type { Store } from '../store/store.ts';
import type { TokenInput } from '../tokens/read-tokens.ts';
import type { ClientKind, RefreshOutcome } from '../tokens/refresh-outcome.ts';

/** What a `refresh` function is told. */
export interface RefreshContext {
  /** The token that is being replaced, for refresh routes that ask for it too. */
  accessToken: string | undefined;
  /** Undefined if the session has none, as with a refresh cookie or client credentials. */
  refreshToken: string | undefined;
  /** The scopes of the token that is being replaced, if known. */
  scopes: readonly string[] | undefined;
  reason: 'no_token' | 'expiring' | 'expired' | 'invalid_token' | 'manual';
  /** The API's challenge, if the reason is `invalid_token` and there was one. */
  challenge: Challenge | undefined;
  /** Aborts at twice `refreshTimeoutMs`, and on a sign-in or sign-out. No caller's signal reaches it. */
  signal: AbortSignal;
}

/**
 * Gets new tokens. It returns them, or fetch's `Response` from the token endpoint, or `null` to end the session. An
 * error that it throws is classified by its `response`. It is never called twice at once for one token.
 */
export type RefreshFunction = (
  context: RefreshContext,
) => Promise<TokenInput | Response | null> | TokenInput | Response | null;

/** What a built-in grant tells the session, as a property of its `refresh` function. */
export interface GrantTraits {
  /** Without a refresh token, the session has no way to refresh. */
  needsRefreshToken?: boolean;
}

/** What it tells as properties of its reply, where they outlast a function that the app wraps around the grant. */
export interface ReplyTraits {
  /** No sign-in could help, so a dead grant counts as refused and the session lives on. */
  needsNoUser?: boolean;
  client?: ClientKind;
  /** What this very request asked for. They stand in where the reply names none; an empty list for unknown scopes. */
  requestedScopes?: readonly string[];
}

/** What a `stepUp` function is told. */
export interface StepUpContext {
  /** The granted scopes and the required ones. Where the granted ones are unknown, add the app's own. */
  scopes: string[];
  /** The authentication classes that the API accepts; empty if it names none. */
  acrValues: string[];
  /** The most seconds that may have passed since the user signed in. */
  maxAge: number | undefined;
  /** A claims request as JSON text. */
  claims: string | undefined;
  /** Aborts on a sign-in or sign-out. */
  signal: AbortSignal;
}

/** Gets better tokens, or returns nothing to decline. It may take minutes. A session runs one at a time. */
export type StepUpFunction = (
  context: StepUpContext,
  // biome-ignore lint/suspicious/noConfusingVoidType: a function that only redirects has no return statement
) => Promise<TokenInput | null | undefined | void> | TokenInput | null | undefined | void;

/** What a `revoke` function is told: the tokens that the sign-out removed, where there were any. */
export interface RevokeContext {
  accessToken: string | undefined;
  refreshToken: string | undefined;
  /** Aborts after `refreshTimeoutMs`. */
  signal: AbortSignal;
}

/** Tells the server about a sign-out. What it returns or throws changes nothing. */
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
  /** Called by `signOut`, even if there is no refresh token. */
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
}

const RULES: Record<keyof SessionOptions, OptionRule> = {
  tokens: ['an object such as { accessToken }', (value) => typeof value === 'object' && value],
  refresh: A_FUNCTION,
  store: ['an object with read and compareAndSet', (value) => Object(value).read && Object(value).compareAndSet],
  stepUp: A_FUNCTION,
  revoke: A_FUNCTION,
  classify: A_FUNCTION,
  earlyRefresh: A_BOOLEAN,
  // A timer overflows at 2^31 ms.
  refreshTimeoutMs: [
    'a number from 1 to 2^31 - 1',
    (value) => typeof value === 'number' && value >= 1 && value < 2 ** 31,
  ],
};

export const checkSessionOptions = (options: SessionOptions): void => checkOptions('createSession', options, RULES);
