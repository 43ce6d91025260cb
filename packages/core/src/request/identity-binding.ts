import type { Grant } from '../grant/grant.ts';
import { randomId } from '../grant/updates.ts';
import { copyError, type ServerAnswer, SessionEndedError } from '../protocol/errors.ts';
import { ignore } from '../waiting.ts';

const ENDINGS: Record<SessionEndedError['reason'], string> = {
  signed_out: 'The session was signed out. Call signIn() to start a new one.',
  grant_rejected: 'The session is over: its refresh was rejected, or `refresh` returned null. Sign in again.',
  no_credentials: 'The session has no token and cannot get one. Call signIn(), or check `tokens` and `refresh`.',
  identity_changed: 'There was a new sign-in since this request was made. Make it again if it still applies.',
};

export function ended(reason: SessionEndedError['reason'], answer?: ServerAnswer): Error {
  const ifPublic = reason === 'identity_changed' ? '' : ' For a login or a public route, pass `bearer: false`.';
  return new SessionEndedError(ENDINGS[reason] + ifPublic, { reason, ...answer });
}

/** Rule 4. Ties a request to the identity that it was made for, so that it is never sent for the next. */
export class IdentityBinding {
  readonly #grant: Grant;
  /** Undefined if the request was made while signed out, so that an interceptor may sign in first. */
  readonly #departures: number | undefined;
  /** Unknown until the record is current: a sign-in by another sharer may already govern this request. */
  #id: string | undefined;

  /** A request that is sent again passes its earlier binding. */
  constructor(grant: Grant, earlier?: IdentityBinding) {
    this.#grant = grant;
    if (earlier && earlier.#grant === grant) {
      this.#departures = earlier.#departures;
      this.#id = earlier.#id;
      return;
    }
    if (grant.status !== 'signed-out') this.#departures = grant.departures;
    if (grant.isCurrent()) this.#bind();
    // Now, since an interceptor may hold the request up while another sharer signs in.
    else grant.catchUp().then(() => this.#bind(), ignore);
  }

  /** Whether nobody is signed in, and the request was made for nobody who has left. */
  get isAnonymous(): boolean {
    const { status, unreadable } = this.#grant;
    return status === 'signed-out' && !unreadable && this.#holds;
  }

  /** Throws unless the identity is still signed in. A request calls it after every wait, and in the tick of each send. */
  check(): void {
    const { record, endReason, rejection, unreadable } = this.#grant;
    if (unreadable) throw copyError(unreadable);
    if (endReason) throw ended(endReason, rejection);
    this.#id ??= record.id;
    if (!this.#holds) throw ended('identity_changed');
  }

  /**
   * A name for the identity that no other has, in any session or on any page load, to key a cache by. It holds no
   * secret. Where the identity is unknown or gone, the name is one that nobody will get again.
   */
  async cacheScope(): Promise<string> {
    const grant = this.#grant;
    if (!grant.isCurrent()) await grant.catchUp();
    const { id, since, revision } = grant.record;
    this.#id ??= id;
    // A seeded id is a short hash, which two users can share. An identity that began with a refresh has no id.
    const name = id ? `${id}.${since}` : revision;
    return this.#holds && name ? `${name}${grant.endReason ?? ''}` : randomId();
  }

  get #holds(): boolean {
    const { record, departures } = this.#grant;
    return (this.#id ?? record.id) === record.id && (this.#departures ?? departures) === departures;
  }

  #bind(): void {
    const { tokens, id } = this.#grant.record;
    if (tokens) this.#id ??= id;
  }
}
