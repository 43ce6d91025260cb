import { isText } from '../guards.ts';
import { checkOptions, type OptionRule } from '../options.ts';
import type { Target } from '../protocol/read-tokens.ts';
import { createAudience, keyOf } from '../token/audience.ts';
import type { Session } from './interface.ts';
import { type BearerSession, isSession } from './session.ts';

const A_NAME: OptionRule = ['text that is not empty', (value) => isText(value) && value];

/**
 * A view of `session` with an access token for another API, from the same refresh token. Equal targets give the same
 * view. A sign-in, a sign-out or a dead grant acts on the session and all its views.
 */
export function audienceSession(session: Session, target: Target): Session {
  if (!isSession(session)) throw new TypeError('audienceSession: `session` must be what createSession returns.');
  checkOptions('audienceSession', target, {
    resource: A_NAME,
    audience: A_NAME,
    scopes: ['a list of strings', (value) => Array.isArray(value) && value.every(isText)],
  });
  const key = keyOf(target);
  if (key === keyOf({})) throw new TypeError('audienceSession needs a `resource`, an `audience` or `scopes`.');
  const { scopes, ...names } = target;
  // The app's functions get this very object.
  const fixed = Object.freeze({ ...names, ...(scopes?.length && { scopes: Object.freeze([...scopes]) }) });
  return (session as BearerSession)['bearerkit.view'](key, (grant, own) => createAudience(fixed, grant, own));
}
