import { Grant, type GrantOptions, type Observer } from '../grant/grant.ts';
import { membersOf } from '../guards.ts';
import { copyError } from '../protocol/errors.ts';
import type { Emit, SessionEvents } from '../protocol/events.ts';
import { type TokenInput, type Tokens, takeTokens } from '../protocol/read-tokens.ts';
import { BearerRequest } from '../request/bearer-request.ts';
import { HandedOut, replaceRefused, wishesIn } from '../request/hand-out.ts';
import { AccessToken } from '../token/access-token.ts';
import type { Audience, TokenOptions } from '../token/contracts.ts';
import { ignore, LONGEST_TIMER_MS, within } from '../waiting.ts';
import { Announcer, type SessionState } from './announcer.ts';
import { type DpopHooks, hooksOf } from './dpop.ts';
import { checkListener } from './events.ts';
import type { Session } from './interface.ts';
import { checkSessionOptions, type SessionOptions } from './options.ts';
import { revokeTokens } from './revoke.ts';

// Found by name, so that a client from the ESM build can use a session from the CommonJS build.
// Not a symbol: a computed key keeps bundlers from shaking the class out.
const OPEN_REQUEST = 'bearerkit.ticket';

type Settings = SessionOptions & TokenOptions & GrantOptions & { binding: DpopHooks | undefined };

// A class with private fields: axios clones plain objects in a config, and loggers print public fields.
export class BearerSession implements Session {
  readonly #options: Settings;
  readonly #grant: Grant;
  readonly #token: AccessToken;
  readonly #announcer: Announcer;
  /** The session itself, unless this is a view of it for another API. */
  readonly #root: BearerSession;
  /** The root's views, by target. */
  #views: Map<string, BearerSession> | undefined;
  #handedOut: HandedOut | undefined;
  readonly #observer: Observer = {
    changed: () => {
      const family = this.#family;
      for (const session of family) session.#token.recordChanged();
      // Rule 8: no listener runs inside the lock. The refresh reports again once it has freed it.
      if (!family.some((session) => session.#token.saving)) for (const session of family) session.#announcer.announce();
    },
    orphaned: (tokens) => this.#follow(revokeTokens(this.#options, tokens, this.#observer.emit)),
    follow: (work, timeoutMs) => this.#follow(work, timeoutMs),
    emit: (name, event) => {
      const isAboutGrant = name === 'store-failed' || name === 'revoke-failed';
      for (const session of isAboutGrant ? this.#family : [this]) session.#announcer.emit(name, event);
    },
  };

  /** `overhear` gets every event, as a pool does. A view has a `root`, and its options an `audience`. */
  constructor(given: SessionOptions & { audience?: Audience }, overhear?: Emit, root?: BearerSession) {
    const { tokens, refreshTimeoutMs = 30_000, ...options } = given;
    const binding = hooksOf(options.dpop);

    const seed = tokens && takeTokens('createSession: `tokens`', tokens, binding?.readTokens);
    // The spread comes last: with it first, V8 gives each session's object a hidden class of its own.
    this.#options = { refreshTimeoutMs, binding, ...options };
    this.#root = root ?? this;
    this.#grant = root ? root.#grant : new Grant(binding?.wrapGrant(options) ?? options, seed, this.#observer);
    this.#token = new AccessToken(this.#grant, this.#options, this.#observer);
    this.#announcer = new Announcer(this.#grant, options.audience, overhear);
  }

  /** Also keeps Vue from wrapping the session in a proxy, which private fields do not survive. */
  get [Symbol.toStringTag](): string {
    return 'Session';
  }

  'bearerkit.ticket'(earlier?: BearerRequest): BearerRequest {
    return new BearerRequest(this.#grant, this.#token, this.#observer, this.#options.binding, earlier);
  }

  'bearerkit.view'(key: string, audienceOf: (grant: Grant, own: AccessToken) => Audience): Session {
    const root = this.#root;
    root.#views ??= new Map();
    const view =
      root.#views.get(key) ??
      new BearerSession({ ...root.#options, audience: audienceOf(root.#grant, root.#token) }, undefined, root);
    root.#views.set(key, view);
    return view;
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
    for (let tried = -1; tried !== grant.identity && !this.#token.record.tokens?.accessToken && !grant.endReason; ) {
      tried = grant.identity;
      const refresh = this.#token.refresh('no_token');
      await refresh.released;
      const { error } = refresh;
      if (error?.code === 'store_failed') throw error;
    }
    if (grant.status === 'loading' && this !== this.#root) await this.#root.ready();
    return this.state;
  }

  async signIn(input?: TokenInput): Promise<void> {
    const { refresh, binding } = this.#options;
    const usesCookie = input === undefined && refresh && !refresh.needsRefreshToken;
    const saving = this.#grant.replace({
      tokens: usesCookie ? undefined : takeTokens('signIn', input, binding?.readTokens),
    });
    const request = openRequest(this.#root);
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
    const target = this.#options.audience?.target;
    // A refresh under way, for any API, is spending the refresh token, which must not end up in a cookie.
    while (!target && this.#spending) await this.#spending;
    const { accessToken, refreshToken, idToken, scopes, expiresAt, tokenType, dpopJkt } = this.#handOut(request);
    const tokens = { accessToken, idToken, scopes: scopes && [...scopes], expiresAt };
    return {
      ...tokens,
      ...(target ? { target } : { refreshToken }),
      ...((dpopJkt ?? tokenType) && { tokenType, dpopJkt }),
    };
  }

  get #family(): BearerSession[] {
    return [this.#root, ...(this.#root.#views?.values() ?? [])];
  }

  get #spending(): Promise<void> | undefined {
    return this.#family.map((session) => session.#token.spending).find(Boolean);
  }

  #handOut(request: BearerRequest): Tokens {
    const tokens = request.current();
    this.#handedOut ??= new HandedOut();
    this.#handedOut.note(tokens.accessToken, this.#token.record, this.#grant.identity);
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
