import { Grant, type GrantOptions, type Observer } from '../grant/grant.ts';
import { membersOf } from '../guards.ts';
import { copyError } from '../protocol/errors.ts';
import type { Emit, SessionEvents } from '../protocol/events.ts';
import { type TokenInput, type Tokens, takeTokens } from '../protocol/read-tokens.ts';
import { BearerRequest } from '../request/bearer-request.ts';
import { HandedOut, replaceRefused, wishesIn } from '../request/hand-out.ts';
import { AccessToken } from '../token/access-token.ts';
import type { TokenOptions } from '../token/contracts.ts';
import { ignore, LONGEST_TIMER_MS, within } from '../waiting.ts';
import { Announcer, type SessionState } from './announcer.ts';
import { checkListener } from './events.ts';
import { checkSessionOptions, type SessionOptions } from './options.ts';
import { revokeTokens } from './revoke.ts';

/** One user's, or one service's, tokens. Any number of clients and callers may use it at once. */
export interface Session {
  /** The same object until it changes, so it fits `useSyncExternalStore`. */
  readonly state: SessionState;
  /** Calls the listener when `state` has changed, and returns the way to stop. It may be passed on unbound. */
  readonly subscribe: (listener: () => void) => () => void;
  /** Listens to an event, and returns the way to stop. A listener is not awaited, and is logged if it fails. */
  on<Name extends keyof SessionEvents>(event: Name, listener: (event: SessionEvents[Name]) => unknown): () => void;
  /** For an app's start: reads the store, and tries `refresh` if there is no token yet. Rejects only with `StoreError`. */
  ready(): Promise<SessionState>;
  /**
   * Starts a new identity at once, without waiting for a refresh under way. Without tokens it calls `refresh`, for a
   * login that only set a cookie. If it rejects with `StoreError`, this session is signed in and goes on trying to save.
   */
  signIn(tokens?: TokenInput): Promise<void>;
  /**
   * Ends the identity at once, then awaits `revoke` up to `refreshTimeoutMs` and never rejects for it. If it rejects
   * with `StoreError`, this session is signed out and goes on trying to save.
   */
  signOut(): Promise<void>;
  /** Refreshes now, or joins the refresh under way. */
  refresh(): Promise<void>;
  /**
   * A usable access token, refreshed first if need be. For WebSockets and other SDKs. `refused`: the API has refused
   * that token, which acts as a 401 does. `minLifeMs`: as for `getTokens`.
   */
  getAccessToken(options?: { refused?: string | null; minLifeMs?: number }): Promise<string>;
  getAccessToken(): Promise<string>;
  /**
   * A copy of all the current tokens, after any refresh that is due or under way. For writing a cookie. `minLifeMs`:
   * refreshes first, once, if less life is left, unless a refresh brought the token and it is in its first half.
   */
  getTokens(options?: { minLifeMs?: number }): Promise<Tokens>;
  getTokens(): Promise<Tokens>;
}

// Found by name, so that a client from the ESM build can use a session from the CommonJS build.
// Not a symbol: a computed key keeps bundlers from shaking the class out.
const OPEN_REQUEST = 'bearerkit.ticket';

// A class with private fields: axios clones plain objects in a config, and loggers print public fields.
export class BearerSession implements Session {
  readonly #options: SessionOptions & TokenOptions & GrantOptions;
  readonly #grant: Grant;
  readonly #token: AccessToken;
  readonly #announcer: Announcer;
  #handedOut: HandedOut | undefined;
  readonly #observer: Observer = {
    changed: () => {
      this.#token.recordChanged();
      // Rule 8: no listener runs inside the lock. The refresh reports again once it has freed it.
      if (!this.#token.saving) this.#announcer.announce();
    },
    orphaned: (tokens) => this.#follow(revokeTokens(this.#options, tokens, this.#observer.emit)),
    follow: (work, timeoutMs) => this.#follow(work, timeoutMs),
    emit: (name, event) => this.#announcer.emit(name, event),
  };

  constructor({ tokens, refreshTimeoutMs = 30_000, ...options }: SessionOptions, overhear?: Emit) {
    // The spread comes last: with it first, V8 gives each session's object a hidden class of its own.
    this.#options = { refreshTimeoutMs, ...options };
    this.#grant = new Grant(this.#options, tokens && takeTokens('createSession: `tokens`', tokens), this.#observer);
    this.#token = new AccessToken(this.#grant, this.#options, this.#observer);
    this.#announcer = new Announcer(this.#grant, overhear);
  }

  /** Also keeps Vue from wrapping the session in a proxy, which private fields do not survive. */
  get [Symbol.toStringTag](): string {
    return 'Session';
  }

  'bearerkit.ticket'(earlier?: BearerRequest): BearerRequest {
    return new BearerRequest(this.#grant, this.#token, this.#observer, earlier);
  }

  get state(): SessionState {
    return this.#announcer.state;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    const stopLoading = this.#grant.keepLoading();
    const stopListening = this.#announcer.on('state', () => listener());
    return () => {
      stopLoading();
      stopListening();
    };
  };

  on<Name extends keyof SessionEvents>(event: Name, listener: (event: SessionEvents[Name]) => unknown): () => void {
    checkListener(event, listener);
    return this.#announcer.on(event, listener);
  }

  async ready(): Promise<SessionState> {
    const grant = this.#grant;
    await grant.catchUp();
    // Only a sign-in that overtook a refresh calls for another.
    for (let tried = -1; tried !== grant.identity && !grant.record.tokens?.accessToken && !grant.endReason; ) {
      tried = grant.identity;
      const refresh = this.#token.refresh('no_token');
      await refresh.released;
      const { error } = refresh;
      if (error?.code === 'store_failed') throw error;
    }
    return this.state;
  }

  async signIn(input?: TokenInput): Promise<void> {
    const { refresh } = this.#options;
    const usesCookie = input === undefined && refresh && !refresh.needsRefreshToken;
    const saving = this.#grant.replace({ tokens: usesCookie ? undefined : takeTokens('signIn', input) });
    const request = openRequest(this);
    const { failure } = await saving;
    if (usesCookie) await request.prepare();
    if (failure) throw copyError(failure);
  }

  async signOut(): Promise<void> {
    const saving = this.#grant.replace({ ended: 'signed_out' });
    const revoking = saving.then(({ tokens }) => revokeTokens(this.#options, tokens, this.#observer.emit));
    // Each step has a deadline of its own.
    this.#follow(revoking, LONGEST_TIMER_MS);
    await revoking;
    const { failure } = await saving;
    if (failure) throw copyError(failure);
  }

  refresh(): Promise<void> {
    return openRequest(this).refreshNow();
  }

  async getAccessToken(options?: unknown): Promise<string> {
    const wishes = wishesIn('getAccessToken', options);
    const refused = wishes.refused?.replace(/^bearer\s+/i, '');
    const request = openRequest(this);
    await request.prepare(wishes);
    if (refused) {
      if (refused !== request.current().accessToken) this.#handedOut?.check(refused, this.#grant.identity);
      await replaceRefused(request, refused);
    }
    return this.#handOut(request).accessToken;
  }

  async getTokens(options?: unknown): Promise<Tokens> {
    const request = openRequest(this);
    await request.prepare(wishesIn('getTokens', options));
    // A refresh under way is spending the refresh token, which must not end up in a cookie.
    await this.#token.running?.released;
    const { accessToken, refreshToken, idToken, scopes, expiresAt } = this.#handOut(request);
    return { accessToken, refreshToken, idToken, scopes: scopes && [...scopes], expiresAt };
  }

  #handOut(request: BearerRequest): Tokens {
    const tokens = request.current();
    this.#handedOut ??= new HandedOut();
    this.#handedOut.note(tokens.accessToken, this.#grant.record, this.#grant.identity);
    return tokens;
  }

  #follow(work: Promise<unknown>, timeoutMs = this.#options.refreshTimeoutMs): void {
    const { waitUntil } = this.#options;
    // Next's `after` throws outside a request.
    if (waitUntil) (async () => waitUntil(within(timeoutMs, work).then(ignore, ignore)))().catch(ignore);
  }
}

/** Makes a session. It does nothing, and holds no timer, until it is used. */
export function createSession(options: SessionOptions = {}): Session {
  checkSessionOptions('createSession', options);
  return new BearerSession(options);
}

export const isSession = (value: unknown): value is Session => OPEN_REQUEST in membersOf(value);

/** Starts a request on the session. One that is sent again passes the earlier one, and keeps its identity. */
export const openRequest = (session: Session, earlier?: BearerRequest): BearerRequest =>
  (session as BearerSession)[OPEN_REQUEST](earlier);
