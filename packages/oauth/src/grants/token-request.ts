import { isBearerError, RefreshFailedError, type ReplyTraits } from '@bearerkit/core';
import type { Form } from '../form.ts';
import type { Connection } from '../server/connection.ts';
import { post } from '../server/post.ts';
import type { Reply } from '../server/send.ts';

/** Worded here, since the session's classifier would take a 401 from discovery for a dead grant. */
function failRefresh(error: unknown): never {
  if (!isBearerError(error, 'oauth_failed')) throw error;
  const { message, reason, serverCode } = error;
  throw new RefreshFailedError(message, { retryable: reason === 'unreachable', serverCode, cause: error });
}

/** A network error goes to the session's classifier, as one from the app's own `refresh` would. */
function failTokenCall(error: unknown): never {
  if (!isBearerError(error, 'oauth_failed') || !error.cause) failRefresh(error);
  // Without its name: the classifier takes a TypeError for a bug.
  throw Object.assign(error.cause, { name: 'Error' });
}

/** Asks the token endpoint on a session's behalf. */
export async function requestTokens(
  { app, server }: Connection,
  makeForm: () => Form | Promise<Form>,
  signal: AbortSignal,
): Promise<Reply> {
  return post(app, await server(signal).catch(failRefresh), 'tokenEndpoint', makeForm, signal).catch(failTokenCall);
}

/** A reply for the session to read and classify. */
export const responseOf = ({ status, headers, text }: Reply, traits: ReplyTraits): Response =>
  Object.assign(new Response(text || null, { status, headers }), traits);
