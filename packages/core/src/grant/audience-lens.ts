import { isText } from '../guards.ts';
import type { HeldTokens } from '../protocol/read-tokens.ts';
import { areTokens, NO_RECORD, type SessionRecord } from './record.ts';
import type { Lens } from './updates.ts';

/** What belongs to the grant, and not to one of its access tokens. */
type Shared = 'refreshToken' | 'idToken' | 'dpopJkt' | 'audiences';

/** One member of a record's `tokens.audiences`. */
export interface AudienceToken extends Omit<HeldTokens, Shared> {
  retryAfter?: SessionRecord['retryAfter'];
  /** What a step-up has won, and later refreshes ask for again. */
  wonScopes?: readonly string[];
}

/** Where a view keeps the session's own access token, so that it is redacted with the others. No target has this key. */
const OWN = '';

function sharedBy({ accessToken, refreshToken, idToken, dpopJkt, audiences }: HeldTokens): Pick<HeldTokens, Shared> {
  return { refreshToken, idToken, dpopJkt, audiences: { ...audiences, [OWN]: { accessToken } } };
}

/** The lens for the token that is kept under `key`. */
export function audienceLens(key: string): Lens {
  function view(record: SessionRecord): SessionRecord {
    const { tokens, audienceRevisions } = record;
    // An empty store's record is known by its identity, and may be that of another build of this package.
    if (!tokens && !record.revision && !record.ended) return record;
    const revision = audienceRevisions?.[key];
    const found = tokens?.audiences?.[key];
    // A damaged entry counts as none, and the next refresh replaces it.
    const { retryAfter, ...token }: AudienceToken = areTokens(found) ? found : { issuedAt: 0 };
    return {
      ...record,
      revision: isText(revision) ? revision : '',
      retryAfter,
      tokens: tokens && { ...token, ...sharedBy(tokens) },
    };
  }

  function put(record: SessionRecord, next: SessionRecord, tokens: HeldTokens): SessionRecord {
    const own = next.id === record.id ? record : { ...NO_RECORD, revision: next.id };
    const { refreshToken, idToken, dpopJkt, audiences, ...token } = tokens;
    const { [OWN]: _, ...others } = audiences ?? {};
    const entry: AudienceToken = { ...token, retryAfter: next.retryAfter };
    if (next.steppedUpAt !== own.steppedUpAt) entry.wonScopes = token.scopes;
    return {
      ...next,
      revision: own.revision,
      retryAfter: own.retryAfter,
      audienceRevisions: { ...own.audienceRevisions, [key]: next.revision },
      tokens: {
        issuedAt: token.issuedAt,
        ...own.tokens,
        refreshToken,
        idToken,
        dpopJkt,
        audiences: { ...others, [key]: entry },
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
