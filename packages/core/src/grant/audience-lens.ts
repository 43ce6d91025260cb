import { isText, membersOf } from '../guards.ts';
import type { HeldTokens } from '../protocol/read-tokens.ts';
import { areTokens, NO_RECORD, type SessionRecord } from './record.ts';
import type { Lens } from './updates.ts';

/** What belongs to the grant, and not to one of its access tokens. */
type Shared = 'refreshToken' | 'idToken' | 'dpopJkt' | 'audiences';

/** One member of a record's `tokens.audiences`. */
export interface AudienceToken extends Omit<HeldTokens, Shared> {
  revision: string;
  retryAfter?: SessionRecord['retryAfter'];
  /** What a step-up has won, and later refreshes ask for again. */
  wonScopes?: readonly string[];
}

function sharedBy({ refreshToken, idToken, dpopJkt, audiences }: HeldTokens): Pick<HeldTokens, Shared> {
  return { refreshToken, idToken, dpopJkt, audiences };
}

/** A damaged entry counts as none, and the next refresh replaces it. */
const isEntry = (value: unknown): value is AudienceToken => areTokens(value) && isText(membersOf(value).revision);

/** The lens for the token that is kept under `key`. */
export function audienceLens(key: string): Lens {
  function view(record: SessionRecord): SessionRecord {
    if (record === NO_RECORD) return record;
    const found = record.tokens?.audiences?.[key];
    const { revision, retryAfter, ...token }: AudienceToken = isEntry(found) ? found : { revision: '', issuedAt: 0 };
    return { ...record, revision, retryAfter, tokens: record.tokens && { ...token, ...sharedBy(record.tokens) } };
  }

  function put(record: SessionRecord, next: SessionRecord, tokens: HeldTokens): SessionRecord {
    const isStepUp = next.steppedUpAt !== record.steppedUpAt;
    // Without its grant an entry has no revision, so a reply that is saved a second time could not be told from a new one.
    if (record.ended && next.id === record.id && !isStepUp) return record;
    const own = next.id === record.id ? record : { ...NO_RECORD, revision: next.id };
    const { refreshToken, idToken, dpopJkt, audiences, ...token } = tokens;
    const entry: AudienceToken = { ...token, revision: next.revision, retryAfter: next.retryAfter };
    if (isStepUp) entry.wonScopes = token.scopes;
    return {
      ...next,
      revision: own.revision,
      retryAfter: own.retryAfter,
      tokens: {
        issuedAt: token.issuedAt,
        ...own.tokens,
        refreshToken,
        idToken,
        dpopJkt,
        audiences: { ...audiences, [key]: entry },
      },
    };
  }

  // Every request asks for the view several times.
  let seen = NO_RECORD;
  let shown = NO_RECORD;
  return {
    view(record) {
      if (record !== seen) [seen, shown] = [record, view(record)];
      return shown;
    },
    lift: (update) => (record) => {
      const current = view(record);
      const next = update(current);
      return next !== current && next.tokens ? put(record, next, next.tokens) : record;
    },
  };
}
