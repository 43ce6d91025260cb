import pRetry from 'p-retry';
import type { Grant, Observer } from '../grant/grant.ts';
import { retryAfterIn, type SessionRecord } from '../grant/record.ts';
import type { Unlock } from '../grant/stored-record.ts';
import { delayed, refreshed } from '../grant/updates.ts';
import { copyError, isBearerError, RefreshFailedError } from '../protocol/errors.ts';
import type { RefreshReport } from '../protocol/events.ts';
import type { Challenge } from '../protocol/parse-challenges.ts';
import { ignore, pause, type Timer, throwIfAborted, unlessAborted, withResolver } from '../waiting.ts';
import { callRefresh } from './call-refresh.ts';
import type { CallResult, RefreshReason, TokenOptions } from './contracts.ts';
import { errorOf, type Failure, type RefreshError } from './cool-down.ts';
import { nextPhase, type RefreshEvent, type RefreshPhase, releasesWaiters } from './refresh-phases.ts';

/** Four attempts, 100-200, 300-600 and 900-1,800 ms apart. The first retry is prompt, to fall in a grace window. */
const RETRIES = { retries: 3, minTimeout: 100, factor: 3, randomize: true };

export interface RefreshOrder {
  reason: RefreshReason;
  challenge: Challenge | undefined;
  /** How many refreshes of this token have failed at the server. */
  streak: number;
  /** Called with the revision of the token that the server gives. */
  onIssued(revision: string): void;
}

/** One refresh of one token. Rule 2: it belongs to no caller. Waiters come and go, and it runs to its end. */
export class Refresh {
  /** Resolves when waiters should look at the session again. It never rejects: they read `error`. */
  readonly released: Promise<void>;
  isReleased = false;
  phase: RefreshPhase = 'waiting';
  /** How often it has called `refresh`. None, if it only adopted another sharer's token. */
  attempts = 0;
  failure: Failure | undefined;
  issuedRevision: string | undefined;

  readonly #grant: Grant;
  readonly #options: TokenOptions;
  readonly #observer: Observer;
  readonly #order: RefreshOrder;
  readonly #identity: number;
  readonly #revision: string;
  readonly #controller = new AbortController();
  readonly #startedAt = Date.now();
  readonly #release: () => void;
  #timer: Timer | undefined;
  #call: Promise<unknown> | undefined;
  #deadline = 0;
  #lastError: RefreshError | undefined;

  constructor(grant: Grant, options: TokenOptions, observer: Observer, order: RefreshOrder) {
    this.#grant = grant;
    this.#options = options;
    this.#observer = observer;
    this.#order = order;
    this.#identity = grant.identity;
    this.#revision = this.#record.revision;
    [this.released, this.#release] = withResolver();
    // A call whose function ignores the signal outlasts the run.
    observer.follow(
      this.#run().then(() => this.#call),
      2 * options.refreshTimeoutMs,
    );
  }

  /** False once the token has been replaced, or its identity has ended. */
  get isNeeded(): boolean {
    const { identity, endReason } = this.#grant;
    return identity === this.#identity && this.#record.revision === this.#revision && !endReason;
  }

  /** Why the token is still the old one, as an error of the caller's own. */
  get error(): RefreshError | undefined {
    const { failure } = this;
    if (!failure || !this.isNeeded) return undefined;
    // Past the deadline, the cool-down has yet to begin for as long as the call is in flight.
    return errorOf(failure, this.phase === 'over' ? Date.now() - failure.at : 0);
  }

  recordChanged(): void {
    // Rule 4: a sign-in or a sign-out beats a refresh in flight.
    if (this.#grant.identity !== this.#identity) this.#advance('cancel');
    else if (!this.isNeeded) this.#advance('overtaken');
  }

  #advance(event: RefreshEvent): void {
    this.phase = nextPhase(this.phase, event);
    this.isReleased ||= releasesWaiters(this.phase);
    if (this.isReleased) this.#release();
    if (this.phase === 'stopped') this.#controller.abort();
  }

  /** Rule 1. Lock, read the store again, adopt what is newer or else refresh, and write before unlocking. */
  async #run(): Promise<void> {
    const { signal } = this.#controller;
    // p-retry calls this, and React Native has none.
    signal.throwIfAborted ??= () => throwIfAborted(signal);
    let unlock: Unlock | undefined;
    let error: RefreshError | undefined;
    try {
      await this.#grant.sync();
      if (!this.isNeeded) return;
      this.#obeyRetryAfter(this.#options.refreshTimeoutMs);
      this.#startDeadline();
      unlock = await this.#grant.lock(signal);
      // p-retry drops the result of an attempt that succeeds after an abort, so each attempt saves its own.
      const attempts = pRetry(() => this.#attempt(), {
        ...RETRIES,
        signal,
        shouldRetry: ({ error }) => this.#waitToRetry(error),
      });
      await unlessAborted(attempts, signal);
    } catch (thrown) {
      if (!signal.aborted) error = thrown as RefreshError;
    } finally {
      await unlock?.(this.#deadline);
      if (this.phase === 'probing') await unlessAborted(this.#options.audience?.probe(), signal).catch(ignore);
      clearTimeout(this.#timer);
      this.#advance('done');
      this.#report(error ?? this.failure?.error);
    }
  }

  async #attempt(): Promise<void> {
    const grant = this.#grant;
    const { audience } = this.#options;
    await grant.sync();
    if (!this.#mayGoOn) return;
    // From its first call on, this refresh has held the lock, and waits out its own.
    if (this.attempts === 0) this.#obeyRetryAfter(0);

    const base = this.#record;
    const calling = this.#callAndSave(base);
    this.#call = calling;
    const { error, isGrantDead } = await calling;
    // Once the lock is gone, a refusal may only mean that another sharer has spent the token.
    if (!error || !this.#mayGoOn) return;

    this.#advance('miss');
    if (error.code !== 'refresh_failed') throw error;
    const { retryAfterMs } = error;
    if (isGrantDead) await grant.sync();
    else
      await (retryAfterMs
        ? grant.change(delayed(base, Date.now() + retryAfterMs), audience)
        : grant.sync().catch(ignore));
    if (!this.#mayGoOn) return;
    if (!isGrantDead) throw error;
    // Rule 3. Only a dead grant ends a session, and only if the record is still the one that the refresh read.
    if (grant.record.tokens?.refreshToken !== base.tokens?.refreshToken) throw copyError(error, { retryable: true });
    // For one API it may only mean a missing consent.
    if (audience) {
      this.#advance('doubt');
      throw error;
    }
    this.#advance('outcome');
    await grant.reject(base, error);
  }

  async #callAndSave(base: SessionRecord): Promise<CallResult> {
    const { reason, challenge, onIssued } = this.#order;
    const { signal } = this.#controller;
    const { audience } = this.#options;
    this.attempts++;
    this.#advance('call');
    const result = await (audience?.call ?? callRefresh)(this.#options, base.tokens, { reason, challenge, signal });
    const { tokens, error } = result;
    // Rule 6. A reply is saved however late it comes: its refresh token may be the only one left.
    if (tokens) {
      const revision = this.#grant.newRevision(tokens, this.#summary);
      if (!error) {
        this.issuedRevision = revision;
        onIssued(revision);
        this.#advance('outcome');
      }
      await this.#grant.receive(base, tokens, refreshed(base, tokens, revision), audience);
    }
    return result;
  }

  get #record(): SessionRecord {
    return this.#grant.recordFor(this.#options.audience);
  }

  get #summary(): RefreshReport {
    return { reason: this.#order.reason, attempts: this.attempts, durationMs: Date.now() - this.#startedAt };
  }

  get #mayGoOn(): boolean {
    return this.isNeeded && !this.#controller.signal.aborted;
  }

  /** Throws if any sharer was told to leave the token endpoint alone for longer than this. */
  #obeyRetryAfter(patienceMs: number): void {
    const retryAfterMs = retryAfterIn(this.#record, Date.now());
    if (retryAfterMs <= patienceMs) return;
    const message = 'The refresh failed: the server has sent Retry-After. Try again later.';
    throw new RefreshFailedError(message, { retryable: true, retryAfterMs });
  }

  async #waitToRetry(error: unknown): Promise<boolean> {
    if (!isBearerError(error, 'refresh_failed') || !error.retryable || this.phase !== 'waiting') return false;
    this.#lastError = error;
    const { retryAfterMs = 0 } = error;
    if (Date.now() + retryAfterMs >= this.#deadline) return false;
    if (retryAfterMs) await pause(retryAfterMs, this.#controller.signal);
    return true;
  }

  #startDeadline(): void {
    const timeoutMs = this.#options.refreshTimeoutMs;
    this.#deadline = Date.now() + timeoutMs;
    this.#timer = setTimeout(() => {
      const hint = this.attempts
        ? 'If `refresh` calls a client of this session, it waits for itself: pass `bearer: false` there'
        : 'Another refresh holds the lock';
      const message = `The refresh did not end within refreshTimeoutMs (${timeoutMs} ms). ${hint}.`;
      // Between two attempts, the last one's failure is the better cause.
      const cause = this.phase === 'waiting' ? this.#lastError : undefined;
      this.#timer = setTimeout(() => this.#advance('cancel'), timeoutMs);
      this.#advance('deadline');
      this.#report(cause ?? new RefreshFailedError(message, { retryable: true }));
    }, timeoutMs);
  }

  /** Notes a failure if it still matters, and lets the session announce what has come of the refresh. */
  #report(cause: RefreshError | undefined): void {
    if (cause && this.isNeeded) {
      const isNews = !this.failure;
      this.failure = { error: cause, at: Date.now(), streak: this.#order.streak };
      // One API's refusal does not tell whether anyone is signed in.
      if (!this.#options.audience) this.#grant.stopLoading();
      const error = errorOf(this.failure, 0);
      if (isNews && error.code !== 'store_failed') this.#observer.emit('refresh-failed', { error, ...this.#summary });
    }
    this.#observer.changed();
  }
}
