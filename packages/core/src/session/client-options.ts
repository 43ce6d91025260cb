import { membersOf } from '../guards.ts';
import { A_BOOLEAN, A_FUNCTION, type OptionRule } from '../options.ts';
import { httpOriginOf } from '../protocol/destination.ts';
import type { ChallengeParams } from '../request/judge-response.ts';
import type { Session } from './interface.ts';
import { isSession } from './session.ts';

/** The options of every client. */
export interface ClientOptions<Response> {
  /** Leave it out in a service that acts for many users. Each request must then name its own. */
  session?: Session;
  /** Where the token may go. Of a URL with a path, only the origin counts. Other origins get requests without it. */
  origins?: readonly (string | URL)[];
  /** Lets the token go over plain http to hosts other than loopback. */
  allowInsecureHttp?: boolean;
  /** How the token travels (RFC 6750, section 2). `header` by default; the others are for APIs that take nothing else. */
  sendAs?: 'header' | 'body' | 'query';
  /**
   * Which responses cause a refresh and a replay. By default an `invalid_token` challenge, or a 401 that states no
   * error. A function is asked about every response from an origin that was sent the token.
   */
  refreshOn?: 'invalid_token' | ((response: Response) => boolean | Promise<boolean>);
  /**
   * For APIs that do not speak RFC 6750: the parameters of the challenge that a response amounts to, such as
   * `{ error: 'insufficient_scope', scope: 'a b' }`, or nothing for the usual reading. It sees what a `refreshOn`
   * function does, successes too, and beats it.
   */
  challengeFrom?: (response: Response) => ChallengeParams | Promise<ChallengeParams>;
  /** While signed out, sends requests without a token instead of rejecting them. */
  allowAnonymous?: boolean;
}

/** The `bearer` option of one request. */
export interface RequestOptions<Body = unknown> {
  /** With `false` the request is sent once, and its refusal causes no refresh or step-up. For a password check. */
  replay?: boolean;
  /** Makes the body anew for a replay, and for the first send if the request has none. For streams. */
  body?: () => Body;
  /** The session to use in place of the client's. */
  session?: Session;
}

const A_SESSION: OptionRule = ['what createSession returns', isSession];

export const CLIENT_RULES: Record<keyof ClientOptions<unknown>, OptionRule> = {
  session: A_SESSION,
  origins: [
    "a list such as ['https://api.example'], without wildcards",
    (value) => Array.isArray(value) && value.length > 0 && value.every((url) => httpOriginOf(`${url}`)),
  ],
  allowInsecureHttp: A_BOOLEAN,
  sendAs: ["'header', 'body' or 'query'", (value) => value === 'header' || value === 'body' || value === 'query'],
  refreshOn: ["'invalid_token' or a function", (value) => value === 'invalid_token' || typeof value === 'function'],
  challengeFrom: A_FUNCTION,
  allowAnonymous: A_BOOLEAN,
};

export const REQUEST_RULES: Record<keyof RequestOptions, OptionRule> = {
  replay: A_BOOLEAN,
  body: A_FUNCTION,
  session: A_SESSION,
};

/** A request that names a session gets that one or none, so that a failed lookup never sends it as somebody else. */
export const sessionFor = (client: { session?: Session }, request: RequestOptions | undefined): Session | undefined =>
  request && 'session' in membersOf(request) ? request.session : client.session;

export const noSessionError = (): TypeError =>
  new TypeError(
    'This request has no session. Pass `bearer: { session }`, or `bearer: false` to send it without a token.',
  );
