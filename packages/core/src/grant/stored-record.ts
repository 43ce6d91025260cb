import { membersOf } from '../guards.ts';
import { StoreError } from '../protocol/errors.ts';
import { secretsOf } from '../protocol/read-tokens.ts';
import { safeCause } from '../protocol/redact.ts';
import { ignore, isRecent, later, type Timer, within, withResolver } from '../waiting.ts';
import { NO_RECORD, parseRecord } from './record.ts';
import { STORE_TIMEOUT_MS, type Store } from './store.ts';
import { type Free, takeLock } from './store-lock.ts';
import type { Update } from './updates.ts';

/** How old a reading of the store may be when a request begins, and how long a request waits for a new one. */
const RECHECK_MS = 1000;
const MAX_CONFLICTS = 20;

/** Frees the lock: at once if all is saved, or else when it is, or at the deadline. */
export type Unlock = (deadline: number) => Promise<void>;

/**
 * Rule 6. Keeps a record in step with its store. An update counts from the moment it is made, and is applied on top
 * of whatever the store holds until it has been saved. So a failing store loses nothing, and brings nothing old back.
 */
export abstract class StoredRecord {
  /** The stored record, with the unsaved updates applied. */
  record = NO_RECORD;
  /** False until the store has been read, or a sign-in or sign-out has made its content irrelevant. */
  isLoaded: boolean;
  /** Set from when the store showed a record that cannot be read, until it shows one that can or that is replaced. */
  unreadable: StoreError | undefined;

  readonly #store: Store | undefined;
  #seed: Update | undefined;
  #stored = NO_RECORD;
  #unsaved: Update[] = [];
  #whenSaved: [Promise<void>, () => void] | undefined;
  #checkedAt = Number.NEGATIVE_INFINITY;
  #isWatching = false;
  #running: Promise<unknown> | undefined;
  #queued: Promise<StoreError | undefined> | undefined;
  #catchingUp: Promise<unknown> | undefined;
  #retryTimer: Timer | undefined;
  #keptLock: { free: Free; timer: Timer } | undefined;

  constructor(store: Store | undefined, seed: Update | undefined) {
    this.#store = store;
    this.isLoaded = !store;
    if (store) this.#seed = seed;
    else if (seed) this.record = seed(NO_RECORD);
  }

  protected abstract recordChanged(): void;
  /** `done` resolves once all is saved, and any lock that was kept for it is free. */
  protected abstract saving(done: Promise<void>): void;
  protected abstract reading(done: Promise<unknown>): void;
  protected abstract storeFailed(error: StoreError): void;

  /** The hash of the `tokens` option while it waits to be used. */
  protected get unusedSeed(): string | undefined {
    return this.#seed?.(NO_RECORD).seed;
  }

  /** Whether a request may go by the record as it is. */
  isCurrent(now?: number): boolean {
    return !this.#store || (this.isLoaded && !this.unreadable && isRecent(this.#checkedAt, RECHECK_MS, now));
  }

  /** Makes the record current. It rides out an outage once the store has been read, and holds up a token for 1 s at most. */
  catchUp(): Promise<unknown> {
    if (!this.#catchingUp) {
      const reading = this.sync().finally(() => {
        this.#catchingUp = undefined;
      });
      const bounded = this.record.tokens ? within(RECHECK_MS, reading) : reading;
      this.#catchingUp = bounded.catch((error) => {
        if (!this.isLoaded || this.unreadable) throw this.unreadable ?? error;
      });
      this.reading(this.#catchingUp);
    }
    return this.#catchingUp;
  }

  /** Reads the store until that has worked once, ever less often. Returns the way to give up. */
  keepLoading(): () => void {
    let isWanted = true;
    let timer: Timer | undefined;
    const load = (delayMs: number): void => {
      if (this.isLoaded) return;
      this.catchUp().catch(() => {
        if (isWanted) timer = later(() => load(Math.min(delayMs * 2, 30_000)), delayMs);
      });
    };
    load(250);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }

  /** Reads the store from now on, and saves what is unsaved. Rejects if it cannot read; resolves to a failure to write. */
  async sync(): Promise<StoreError | undefined> {
    const store = this.#store;
    if (!store) return undefined;
    this.#queued ??= Promise.resolve(this.#running).then(() => {
      this.#queued = undefined;
      const exchange = this.#exchange(store);
      this.#running = exchange.catch(ignore);
      return exchange;
    });
    return this.#queued;
  }

  /** Applies the update at once, then saves it. Never rejects: it resolves to the failure, and goes on trying. */
  async write(update: Update): Promise<StoreError | undefined> {
    if (this.#store) {
      this.#unsaved.push(update);
      this.#whenSaved ??= withResolver();
      this.saving(this.#whenSaved[0]);
    }
    if (update.replacesAny) {
      this.isLoaded = true;
      this.#seed = this.unreadable = undefined;
    }
    this.record = update(this.record);
    this.recordChanged();
    const failure = await this.sync().catch((error: StoreError) => error);
    return this.#unsaved.includes(update) ? failure : undefined;
  }

  /** Takes the store's lock, or takes over the one that this session has kept. */
  protected async lockStore(signal: AbortSignal): Promise<Unlock> {
    const fail = (step: string, error: unknown): Error => this.#failure(step, error);
    const free = this.#takeKeptLock() ?? (await takeLock(this.#store, signal, fail));
    return async (deadline) => {
      if (this.#isSaved || this.#keptLock) return free();
      // The next holder would read a spent refresh token. This timer also keeps a process from exiting unsaved.
      this.#keptLock = { free, timer: setTimeout(() => this.#takeKeptLock()?.(), deadline - Date.now()) };
    };
  }

  get #isSaved(): boolean {
    return this.#unsaved.length === 0;
  }

  get #isReplacing(): boolean {
    return this.#unsaved.some((update) => update.replacesAny);
  }

  #takeKeptLock(): Free | undefined {
    const kept = this.#keptLock;
    this.#keptLock = undefined;
    clearTimeout(kept?.timer);
    return kept?.free;
  }

  async #exchange(store: Store): Promise<StoreError | undefined> {
    let step = 'read';
    let { record } = this;
    try {
      if (!this.#isWatching) watchWeakly(store, this);
      this.#isWatching = true;
      for (let conflicts = 0; conflicts < MAX_CONFLICTS; conflicts++) {
        step = 'read';
        const text = await this.#read(store);
        record = this.record;
        const count = this.#unsaved.length;
        step = 'write';
        const isSaved =
          record === this.#stored ||
          (await within(STORE_TIMEOUT_MS, store.compareAndSet(text, JSON.stringify(record))));
        if (!isSaved) continue;
        this.#stored = record;
        this.#unsaved.splice(0, count);
        if (this.#isSaved) await this.#finishSaving();
        return undefined;
      }
      throw new Error('compareAndSet keeps answering false');
    } catch (error) {
      this.#checkedAt = Date.now();
      if (!this.#isSaved) this.#retrySoon();
      const failure = this.#failure(step, error, record);
      if (membersOf(error).isUnreadable && !this.#isReplacing) this.unreadable = failure;
      if (step === 'read') throw failure;
      return failure;
    }
  }

  async #finishSaving(): Promise<void> {
    const whenSaved = this.#whenSaved;
    this.#whenSaved = undefined;
    await this.#takeKeptLock()?.();
    whenSaved?.[1]();
  }

  async #read(store: Store): Promise<string | undefined> {
    const startedAt = Date.now();
    const text = (await within(STORE_TIMEOUT_MS, store.read())) ?? undefined;
    try {
      this.#stored = parseRecord(text);
    } catch (error) {
      if (!this.#isReplacing) throw error;
      this.#stored = NO_RECORD;
    }
    if (this.#seed) this.#offerSeed(this.#seed);
    this.#checkedAt = startedAt;
    this.isLoaded = true;
    this.unreadable = undefined;
    this.record = this.#unsaved.reduce((record, update) => update(record), this.#stored);
    this.recordChanged();
    return text;
  }

  /** A record that goes missing later is not seeded again. */
  #offerSeed(seed: Update): void {
    const stored = this.#stored;
    if (!this.isLoaded || stored !== NO_RECORD) this.#unsaved.unshift(seed);
    // The grant of the seed before may be dead without anyone having found out yet, so this one waits for its turn.
    const mayYetBeTaken = stored.tokens && stored.id === stored.seed && stored.seed !== this.unusedSeed;
    if (!mayYetBeTaken) this.#seed = undefined;
  }

  #retrySoon(): void {
    const delayMs = this.#keptLock || !this.#retryTimer ? 250 : RECHECK_MS;
    clearTimeout(this.#retryTimer);
    this.#retryTimer = later(() => this.sync().catch(ignore), delayMs);
  }

  #failure(step: string, error: unknown, written = this.record): StoreError {
    // A database's error may quote the record that it was given, or the one that it holds.
    const cause = safeCause(error, [...secretsOf(written.tokens), ...secretsOf(this.#stored.tokens)]);
    const message = `Could not ${step} the session store (${this.#store?.name ?? 'unnamed'}): ${cause.message || cause.name}`;
    const failure = new StoreError(message, { cause });
    this.storeFailed(failure);
    return failure;
  }
}

/** Older versions of Hermes have no WeakRef. */
const referenceTo = (stored: StoredRecord): Pick<WeakRef<StoredRecord>, 'deref'> =>
  globalThis.WeakRef ? new WeakRef(stored) : { deref: () => stored };

/** A store that outlives a session must not keep it from being collected. */
function watchWeakly(store: Store, stored: StoredRecord): void {
  if (!store.watch) return;
  const reference = referenceTo(stored);
  const stop = store.watch(() => {
    const alive = reference.deref();
    if (alive) alive.sync().catch(ignore);
    else stop?.();
  });
}
