// Ending a session erases a refresh token that only its user can replace. So it takes evidence about the grant, and
// doubt keeps the tokens. The patterns match lower-case words, each one blank apart.
import { isObject, isText, membersOf } from '../guards.ts';
import { headerOf, type TokenReply } from './token-reply.ts';

/** What a failed refresh means. `ended`: the grant is dead. `transient`: try again. `refused`: the set-up is wrong. */
export type RefreshOutcome = 'ended' | 'transient' | 'refused';

/** How a built-in grant presented itself to the server. Undefined for the app's own function. */
export type ClientKind = 'authenticated' | 'public' | undefined;

const OUTAGE =
  /^server error$|temporarily unavailable|being (processed|refreshed)|in progress|\bbusy|rate ?(limit|exceed)|(too many|concurrent) (\w+ ){0,3}(requests|attempts)|slow down|throttl/;
const DEAD_GRANT =
  /^(invalid grant|(bad|invalid|expired|revoked) (refresh )?token|((refresh )?token|session) (not found|not valid|already used|expired|revoked|reused|invalid|inactive)|(login|interaction|consent) required|user (disabled|not found))$/;
const CLIENT_BLAMED =
  /(invalid|bad|incorrect|unknown|wrong|another|different) client|client (is )?(id|cred|(not )?auth|not found|mismatch|disabled|invalid|unknown)|\b(app|api|subscription) ?key|secret\b|certificate/;
const REQUEST_BLAMED =
  /\bscopes?\b|grant type|token grant|\bparam(eter)?s?\b|\bfield\b|(should|must) (not )?be (an?|empty)\b/;
const DEAD_IN_WORDS =
  /\b(invalid|expired|revoked|unknown|no such) refresh token( provided| supplied|$)|refresh token( (is|was|has|been|already|either|provided))* (invalid|expired|revoked|unknown|used|(not|no longer) (valid|found|recogni.ed)|does not exist)( (or|and|by|due|at|on|please)\b|$)/;
const NOT_RECEIVED = /\b(missing|empty|undefined|expected|csrf)\b|token (is )?required/;
const GUESS = /\b(if|whether|may|might|cannot|could|unable|failed)\b/;

const MOST_MEMBERS = 30;

/** Where servers put a code, the standard place first; and where they put only words. Case and `_` do not count. */
const CODE_PLACES = ['error', 'errorcode', 'errortype', 'code', 'errors', 'extensions', 'message', 'status'];
const WORD_PLACES = ['errordescription', 'errormessage', 'description', 'title', 'detail', 'msg', 'reason'];

/** The texts in these places, or without any in the whole body. */
function textsIn(value: unknown, places?: string[], depth = 5): string[] {
  if (isText(value)) return [value.slice(0, 1000).trim()];
  if (!isObject(value) || depth === 0) return [];
  // Strava says { field: 'refresh_token', code: 'invalid' }.
  const { field, code } = value;
  const verdict = isText(field) && isText(code) && /refresh|client/i.test(field) && `${field} ${code}`;
  const names = Object.keys(value);
  const namesOf = (place: string): string[] => names.filter((name) => name.replaceAll('_', '').toLowerCase() === place);
  const searched = places && !Array.isArray(value) ? places.flatMap(namesOf) : names.slice(0, MOST_MEMBERS);
  return [...searched.map((name) => value[name]), verdict].flatMap((part) => textsIn(part, places, depth - 1));
}

/** The texts that are codes and not sentences. */
export const codesOf = ({ data }: TokenReply): string[] =>
  textsIn(data, CODE_PLACES).filter((text) => /^[\w.-]{1,64}$/.test(text));

const inWords = (text: string): string => (text.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? []).join(' ').toLowerCase();

const anyIs = (texts: string[], pattern: RegExp): boolean => texts.some((text) => pattern.test(inWords(text)));

/** Reads a reply that brought no usable access token. The first row that fits decides; undefined if none does. */
export function outcomeOf(reply: TokenReply, client: ClientKind): RefreshOutcome | undefined {
  const { status = 0, data } = reply;
  const { error } = membersOf(data);
  const challenge = headerOf(reply, 'www-authenticate');
  const isMarkup = isText(data) && /^\s*</.test(data);
  const texts = isMarkup ? [] : textsIn(data, [...CODE_PLACES, ...WORD_PLACES]);
  const codes = codesOf(reply);
  // A path or a stack trace may name anything.
  const wordsAnywhere = status === 401 ? textsIn(data, undefined, 3).filter((text) => !/[/\n]/.test(text)) : [];
  const clauses = texts.flatMap((text) => text.split(/[.,:;!(]/)).filter((clause) => !anyIs([clause], GUESS));

  const isUnreadableSuccess = status >= 200 && status < 300 && !isObject(data);
  const blamesProof = texts.some((text) => /dpop/i.test(text)) || challenge.includes('_dpop_');
  const blamesClient = anyIs([...texts, challenge], CLIENT_BLAMED);
  const deniesClient = anyIs([...texts, challenge], /unauthorized client/);
  // RFC 6749, section 5.2: a 401 is about the client.
  const mayMeanClient =
    client === 'authenticated' ||
    (client && /\bbasic\b/i.test(challenge)) ||
    deniesClient ||
    anyIs(wordsAnywhere, CLIENT_BLAMED) ||
    anyIs(isText(error) ? [error] : codes, /^access denied$/);
  // A bare "Invalid token" may be a gateway's word about the client's credentials.
  const callsTokenDead =
    (anyIs(clauses, DEAD_IN_WORDS) || anyIs(texts, mayMeanClient ? /^invalid grant$/ : DEAD_GRANT)) &&
    !anyIs(texts, NOT_RECEIVED);
  // Express calls any text HTML.
  const isCalledPage = /html/i.test(headerOf(reply, 'content-type')) && (isText(data) || texts.length === 0);
  const isPage = isMarkup || (isCalledPage && !callsTokenDead);

  if (status >= 500 || anyIs(texts, OUTAGE)) return 'transient';
  if (anyIs(codes, /^invalid client$/) || blamesProof) return 'refused';
  // An alias such as `invalid_token` may be a gateway's code for the client's credentials.
  if (anyIs(codes, deniesClient || blamesClient ? /^invalid grant$/ : DEAD_GRANT)) return 'ended';
  if (status === 408 || status === 425 || status === 429 || isUnreadableSuccess) return 'transient';
  if (isPage || blamesClient || anyIs(texts, REQUEST_BLAMED)) return 'refused';
  if (status && callsTokenDead) return 'ended';
  if (status === 401) return mayMeanClient ? 'refused' : 'ended';
  return undefined;
}
