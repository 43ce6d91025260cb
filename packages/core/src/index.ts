// What the other workspace packages may use. Users get only what public.ts names.
export { OAuthError, type ResponseError } from './errors.ts';
export { isFunction, isObject, isOneShot, isText, type Members, membersOf } from './guards.ts';
export { A_BOOLEAN, A_FUNCTION, checkOptions, type OptionRule } from './options.ts';
export * from './public.ts';
export { REPLY_LIMIT_BYTES, readBody } from './read-body.ts';
export { hide, redact, safeCause } from './redact.ts';
export { allowedOrigins, hasLeftOrigin, httpOriginOf, requireTls, resolveUrl } from './request/destination.ts';
export {
  CLIENT_RULES,
  type ClientOptions,
  noSessionError,
  REQUEST_RULES,
  sessionFor,
} from './request/options.ts';
export { type Exchange, SMALL_BODY_BYTES, sendWithBearer } from './request/send-with-bearer.ts';
export type { Ticket } from './request/ticket.ts';
export { formWithToken, hasTokenParameter, isForm, urlWithToken } from './request/token-parameter.ts';
export type { GrantTraits, ReplyTraits } from './session/options.ts';
export { isSession, openTicket } from './session/session.ts';
export { formEncode, parseForm, parseJsonObject, parseUrl, splitOnSpaces } from './text.ts';
export { claimsOf, readTokens } from './tokens/read-tokens.ts';
export { parseBody } from './tokens/token-reply.ts';
export { abort, abortReason, ignore, onAbort, pause, throwIfAborted, unlessAborted, within } from './waiting.ts';
