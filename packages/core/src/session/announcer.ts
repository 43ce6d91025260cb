import type { Grant } from '../grant/grant.ts';
import type { SessionRecord } from '../grant/record.ts';
import type { Lens } from '../grant/updates.ts';
import type { EndReason } from '../protocol/errors.ts';
import type { Emit, SessionEvents } from '../protocol/events.ts';
import { createEvents, type Events } from './events.ts';

/** A snapshot of a session that holds no secret. */
export interface SessionState {
  /** `loading` lasts until the store has been read and, with no tokens there, `refresh` has been tried. */
  readonly status: 'loading' | 'signed-in' | 'signed-out';
  /** Undefined if unknown. */
  readonly scopes: readonly string[] | undefined;
  /** When the access token expires, in epoch milliseconds; undefined if unknown. */
  readonly expiresAt: number | undefined;
}

/** Derives a session's `state` and events from its grant, and tells the listeners. */
export class Announcer {
  /** The same object until it changes. */
  state: SessionState = { status: 'loading', scopes: undefined, expiresAt: undefined };

  readonly #grant: Grant;
  readonly #lens: Lens | undefined;
  readonly #overhear: Emit | undefined;
  /** Made for the first listener. */
  #events: Events | undefined;
  #announced: { record: SessionRecord; ended: EndReason | undefined } | undefined;

  /** `overhear` gets every event, as a pool does. */
  constructor(grant: Grant, lens: Lens | undefined, overhear: Emit | undefined) {
    this.#grant = grant;
    this.#lens = lens;
    this.#overhear = overhear;
    this.announce();
  }

  on(name: keyof SessionEvents | 'state', listener: (event: never) => unknown): () => void {
    this.#events ??= createEvents();
    return this.#events.on(name, listener);
  }

  emit<Name extends keyof SessionEvents>(name: Name, event: SessionEvents[Name]): void {
    this.#events?.emit(name, event);
    this.#overhear?.(name, event);
  }

  /** Brings `state` up to date, and fires the event for whatever has changed since the last call. */
  announce(): void {
    const { status, endReason: ended, isLoaded, own, rejection } = this.#grant;
    const record = this.#grant.recordFor(this.#lens);
    const tokens = ended ? undefined : record.tokens;
    const shown = { scopes: tokens?.scopes && Object.freeze([...tokens.scopes]), expiresAt: tokens?.expiresAt };
    const state = { status, ...shown };
    const before = this.#announced;
    const old = before?.record;
    const isSomeoneElse = tokens && old?.id !== record.id;
    if (isSomeoneElse || JSON.stringify(state) !== JSON.stringify(this.state)) {
      this.state = state;
      this.#events?.emit('state', undefined);
    }

    if (isLoaded) this.#announced = { record, ended };
    // A refresh for another API, or without a usable access token, has changed only the refresh token.
    const isSameToken = !isSomeoneElse && old?.revision === record.revision;
    const isOwn = isSameToken
      ? own?.refreshToken === tokens?.refreshToken
      : own?.revision === record.revision || (isSomeoneElse && own?.revision === record.id);
    const adopted = !own || !isOwn;
    // What the store held at the start is no news.
    if (!before && adopted) return;
    if (ended && !before?.ended) this.emit('ended', { reason: ended, ...rejection });
    if (!tokens) return;
    if (isSomeoneElse || !old?.tokens) this.emit('signed-in', { ...shown, adopted });
    else if (!isSameToken || (!this.#lens && old.tokens.refreshToken !== tokens.refreshToken)) {
      this.emit('refreshed', { ...shown, adopted, ...(isOwn && own?.report) });
    }
  }
}
