// What a proof must know of the server that it is for: its latest nonce, and its clock.
import { claimsOf, type HeldTokens, isText, membersOf, parseChallenges } from '@bearerkit/core';

/** `Date` and `iat` count whole seconds and take time to arrive, so a smaller difference says nothing. */
const CLOCK_TOLERANCE_MS = 3000;
/** A longer one could make every proof too large for a header, and no answer would then bring another. */
const LONGEST_NONCE = 2048;

/** What one proof goes by. */
export interface Terms {
  readonly origin: string;
  readonly nonce: string | undefined;
  /** The server's clock, less ours. */
  readonly offsetMs: number;
}

/** As much of a response as tells about its proof. */
export interface Answer {
  status: number;
  header(name: string): string | null | undefined;
  /** The error code in its challenge or body. */
  error?: string;
}

export const mayRefuseProof = (status: number): boolean => status === 400 || status === 401;

export const isProofError = (error: string | undefined): boolean =>
  error === 'use_dpop_nonce' || error === 'invalid_dpop_proof';

/** The error that a `WWW-Authenticate` header states. One about the proof comes first, in whichever scheme. */
export function errorInChallenge(header: string | null | undefined): string | undefined {
  const errors = parseChallenges(header ?? '').map(({ params }) => params.error);
  return errors.find(isProofError) ?? errors.find(Boolean);
}

export function errorInBody(body: unknown): string | undefined {
  const { error } = membersOf(body);
  return isText(error) ? error : undefined;
}

const differ = (oneMs: number, otherMs: number): boolean => Math.abs(oneMs - otherMs) > CLOCK_TOLERANCE_MS;

/** How far a server's time is from ours; undefined if it is unknown. */
function offsetOf(theirs: number, ours: number): number | undefined {
  if (!(theirs > 0 && Number.isFinite(theirs))) return undefined;
  return differ(theirs, ours) ? theirs - ours : 0;
}

const offsetByDate = ({ header }: Answer): number | undefined => offsetOf(Date.parse(header('date') ?? ''), Date.now());

/** Goes by the later `iat`, since some servers copy an old one. */
function offsetByTokens({ accessToken, idToken, issuedAt }: HeldTokens): number | undefined {
  const times = [accessToken, idToken].map((token) => Number(claimsOf(token).iat) || 0);
  return offsetOf(Math.max(...times) * 1000, issuedAt);
}

export class Servers {
  readonly #nonces = new Map<string, string>();
  readonly #offsets = new Map<string, number>();
  /** The authorization server's, which serves for an origin that has yet to show its own. */
  #usualOffsetMs = 0;
  /** What the tokens at hand suggest. They may have been old when they came, so it is tried only after a refusal. */
  #guessedOffsetMs = 0;

  termsFor(origin: string): Terms {
    return { origin, nonce: this.#nonces.get(origin), offsetMs: this.#offsets.get(origin) ?? this.#usualOffsetMs };
  }

  noteHeld(tokens: HeldTokens): void {
    this.#guessedOffsetMs = offsetByTokens(tokens) ?? this.#guessedOffsetMs;
  }

  noteIssued(origin: string, answer: Answer, tokens: HeldTokens): void {
    const offsetMs = offsetByDate(answer) ?? offsetByTokens(tokens);
    if (offsetMs === undefined) return;
    this.#usualOffsetMs = offsetMs;
    this.#offsets.set(origin, offsetMs);
  }

  /**
   * Learns from any answer to a proof. Where it is a refusal that another proof may escape, returns the terms for that.
   * `isSuspect`: the error may be about the proof.
   */
  learn(used: Terms, answer: Answer, isSuspect = isProofError(answer.error)): Terms | undefined {
    const { origin } = used;
    const given = answer.header('dpop-nonce');
    const nonce = given && given.length <= LONGEST_NONCE ? given : undefined;
    if (nonce) this.#nonces.set(origin, nonce);
    // Only a refusal's `Date` counts: a success may have lain in a cache.
    if (!mayRefuseProof(answer.status)) return undefined;

    const wantsNonce = answer.error === 'use_dpop_nonce';
    const offsetMs = offsetByDate(answer) ?? (isSuspect && !wantsNonce ? this.#otherOffset(used) : undefined);
    if (offsetMs !== undefined) this.#offsets.set(origin, offsetMs);

    const terms = this.termsFor(origin);
    const hasNonce = isProofError(answer.error) && (terms.nonce !== used.nonce || (wantsNonce && !!nonce));
    return hasNonce || (isSuspect && differ(terms.offsetMs, used.offsetMs)) ? terms : undefined;
  }

  /** Browsers hide `Date` across origins. That leaves two clocks to try, the tokens' and our own. */
  #otherOffset({ offsetMs }: Terms): number {
    return differ(offsetMs, this.#guessedOffsetMs) ? this.#guessedOffsetMs : 0;
  }
}
