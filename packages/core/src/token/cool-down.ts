import {
  copyError,
  type InsecureTransportError,
  type RefreshFailedError,
  type StoreError,
} from '../protocol/errors.ts';
import { isRecent } from '../waiting.ts';
import type { RefreshReason } from './contracts.ts';

export type RefreshError = RefreshFailedError | InsecureTransportError | StoreError;

/** A refresh that gave up. */
export interface Failure {
  error: RefreshError;
  at: number;
  /** How many refreshes of this token had failed at the server before it. */
  streak: number;
}

const serversWaitOf = (error: RefreshError): number | undefined =>
  error.code === 'refresh_failed' ? error.retryAfterMs : undefined;

const coolDownMs = ({ error, streak }: Failure): number =>
  Math.max(1000, serversWaitOf(error) ?? Math.min(1000 * 2 ** streak, 30_000));

/** Whether the failure is so recent that another refresh, for this reason, would only burden the server. */
export function isCoolingDown(failure: Failure, reason: RefreshReason, now: number): boolean {
  if (!isRecent(failure.at, coolDownMs(failure), now)) return false;
  // A request that needs a token may try the store again at once. The app may override all but Retry-After.
  if (failure.error.code === 'store_failed') return reason === 'expiring';
  return reason !== 'manual' || !!serversWaitOf(failure.error);
}

/** The failure as one waiter's own error, which tells what is left of the cool-down. */
export function errorOf(failure: Failure, elapsedMs: number): RefreshError {
  const { error } = failure;
  if (error.code !== 'refresh_failed') return copyError(error);
  return copyError(error, { retryAfterMs: Math.max(0, coolDownMs(failure) - elapsedMs) });
}
