import { Grant, type GrantOptions, type Observer } from '../grant/grant.ts';
import { isFunction, membersOf } from '../guards.ts';
import { copyError } from '../protocol/errors.ts';
import type { SessionEvents } from '../protocol/events.ts';
import { type TokenInput, type Tokens, takeTokens } from '../protocol/read-tokens.ts';
import { BearerRequest } from '../request/bearer-request.ts';
import { AccessToken } from '../token/access-token.ts';
import type { TokenOptions } from '../token/contracts.ts';
import { Announcer, type SessionState } from './announcer.ts';
import { EVENT_NAMES } from './events.ts';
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
  /** A usable access token, refreshed first if need be. For WebSockets and other SDKs. */
  getAccessToken(): Promise<string>;
  /** A copy of all the current tokens, after any refresh that is due or under way. For writing a cookie. */
  getTokens(): Promise<Tokens>;
}

// Found by name, so that a client from the ESM build can use a session from the CommonJS build.
// Not a symbol: a computed key keeps bundlers from shaking the class out.
const OPEN_REQUEST = 'bearerkit.ticket';

// A class with private fields: axios clones plain objects in a config, and loggers print public fields.
class BearerSession implements Session {
  readonly #options: SessionOptions & TokenOptions & GrantOptions;
  readonly #grant: Grant;
  readonly #token: AccessToken;
  readonly #announcer: Announcer;
  readonly #observer: Observer = {
    changed: () => {
      this.#token.recordChanged();
      // Rule 8: no listener runs inside the lock. The refresh reports again once it has freed it.
      if (!this.#token.saving) this.#announcer.announce();
    },
    orphaned: (tokens) => revokeTokens(this.#options, tokens, this.#observer.emit),
    emit: (name, event) => this.#announcer.emit(name, event as never),
  };

  constructor({ tokens, refreshTimeoutMs = 30_000, ...options }: SessionOptions) {
    // The spread comes last: with it first, V8 gives each session's object a hidden class of its own.
    this.#options = { refreshTimeoutMs, ...options };
    this.#grant = new Grant(this.#options, tokens && takeTokens('createSession: `tokens`', tokens), this.#observer);
    this.#token = new AccessToken(this.#grant, this.#options, this.#observer);
    this.#announcer = new Announcer(this.#grant);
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
    if (!EVENT_NAMES.includes(event) || !isFunction(listener)) {
      throw new TypeError(`on takes one of ${EVENT_NAMES.join(', ')}, and a function.`);
    }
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
    const { tokens, failure } = await this.#grant.replace({ ended: 'signed_out' });
    await revokeTokens(this.#options, tokens, this.#observer.emit);
    if (failure) throw copyError(failure);
  }

  refresh(): Promise<void> {
    return openRequest(this).refreshNow();
  }

  async getAccessToken(): Promise<string> {
    const request = openRequest(this);
    await request.prepare();
    return request.take().accessToken;
  }

  async getTokens(): Promise<Tokens> {
    const request = openRequest(this);
    await request.prepare();
    // A refresh under way is spending the refresh token, which must not end up in a cookie.
    await this.#token.running?.released;
    const { accessToken, refreshToken, idToken, scopes, expiresAt } = request.take();
    return { accessToken, refreshToken, idToken, scopes: scopes && [...scopes], expiresAt };
  }
}

/** Makes a session. It does nothing, and holds no timer, until it is used. */
export function createSession(options: SessionOptions = {}): Session {
  checkSessionOptions(options);
  return new BearerSession(options);
}

export const isSession = (value: unknown): value is Session => OPEN_REQUEST in membersOf(value);

/** Starts a request on the session. One that is sent again passes the earlier one, and keeps its identity. */
export const openRequest = (session: Session, earlier?: BearerRequest): BearerRequest =>
  (session as BearerSession)[OPEN_REQUEST](earlier);
