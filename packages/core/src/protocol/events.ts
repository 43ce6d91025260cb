import type {
  EndReason,
  InsecureTransportError,
  RefreshFailedError,
  ScopeDetails,
  ServerAnswer,
  StoreError,
} from './errors.ts';

interface TokenNews {
  scopes: readonly string[] | undefined;
  expiresAt: number | undefined;
  /** True if another tab or process got these tokens, and this session took them from the store. */
  adopted: boolean;
}

/** About a refresh that this session ran itself. */
export interface RefreshReport {
  reason?: 'no_token' | 'expiring' | 'expired' | 'invalid_token' | 'manual';
  /** How often `refresh` was called. */
  attempts?: number;
  /** With the waits for the lock and between the attempts. */
  durationMs?: number;
}

/** A session's events, and what their listeners get. None holds a secret. */
export interface SessionEvents {
  /** The session has tokens for a new identity. What it starts with, from `tokens` or the store, is no event. */
  'signed-in': TokenNews;
  /** The identity has new tokens, from a refresh or a step-up. Also if a failed refresh rotated the refresh token. */
  refreshed: TokenNews & RefreshReport;
  /** A refresh gave up. The tokens are kept. */
  'refresh-failed': { error: RefreshFailedError | InsecureTransportError } & RefreshReport;
  /** The API refuses new tokens too, so its 401s start no more refreshes for now. */
  'refresh-limited': object;
  /** The session is over until the next sign-in. */
  ended: { reason: EndReason } & ServerAnswer;
  /** The API refused a request for a missing scope. It fires before any step-up. */
  'insufficient-scope': ScopeDetails;
  /** A request went out without the token. */
  'token-withheld': { reason: 'foreign_origin' | 'own_credentials'; origin: string };
  /** `revoke` threw, timed out, or returned a failed `Response`. The grant may live on at the server. */
  'revoke-failed': { error: Error };
  /** The store could not be read, written or locked. */
  'store-failed': { error: StoreError };
}

export type Emit = <Name extends keyof SessionEvents>(name: Name, event: SessionEvents[Name]) => void;
