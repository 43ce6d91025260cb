// Tokens for callers that do their own sending: sockets, other HTTP clients, other SDKs.

import type { SessionRecord } from '../grant/record.ts';
import { hash } from '../grant/updates.ts';
import { isText, membersOf } from '../guards.ts';
import { checkOptions } from '../options.ts';
import { RefreshFailedError } from '../protocol/errors.ts';
import type { BearerRequest } from './bearer-request.ts';
import { ended } from './identity-binding.ts';

/** How many tokens are remembered. A socket may report its token many refreshes later. */
const REMEMBERED = 100;

export interface TokenWishes {
  minLifeMs?: number;
  refused?: string | null;
}

/** Apps pass the getters as callbacks, so the argument may be anything. Only our own names are read. */
export function wishesIn(caller: string, argument: unknown): TokenWishes {
  const { minLifeMs, refused } = membersOf(argument);
  const wishes = { minLifeMs, refused };
  checkOptions(caller, wishes, {
    minLifeMs: ['a number of milliseconds', (value) => typeof value === 'number' && value >= 0],
    refused: ['the access token that was refused', (value) => value === null || isText(value)],
  });
  return wishes as TokenWishes;
}

/** Rule 4, for callers that come back later: which identity each token was handed out for, by a hash of it. */
export class HandedOut {
  readonly #identities = new Map<string, number>();
  /** Saves hashing the same token again. */
  #latest = '';

  note(accessToken: string, { revision }: SessionRecord, identity: number): void {
    if (this.#latest === revision) return;
    this.#latest = revision;
    this.#identities.set(hash(accessToken), identity);
    const [oldest = ''] = this.#identities.keys();
    if (this.#identities.size > REMEMBERED) this.#identities.delete(oldest);
  }

  check(accessToken: string, identity: number): void {
    if ((this.#identities.get(hash(accessToken)) ?? identity) !== identity) throw ended('identity_changed');
  }
}

/** Acts on a refusal as a 401 does, so that the request's current token is another. */
export async function replaceRefused(request: BearerRequest, refused: string): Promise<void> {
  if (request.take().accessToken === refused && (await request.refused(undefined))) await request.prepare();
  if (request.current().accessToken !== refused) return;
  throw new RefreshFailedError(
    'The token was refused, and no other is to be had now. Check its audience, and that the session has `refresh` and a refresh token.',
    { retryable: false },
  );
}
