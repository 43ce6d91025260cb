import { isText, membersOf, OAuthError } from '@bearerkit/core';

export const failure = (
  reason: OAuthError['reason'],
  what: string,
  problem: string,
  details?: { serverCode?: string; cause?: Error },
): OAuthError => new OAuthError(`${what} failed: ${problem}.`, { reason, ...details });

export const invalidResponse = (what: string, problem: string): OAuthError =>
  failure('invalid_response', what, problem);

/** As with a refresh, a success that cannot be read is taken for a captive portal, or a reply cut short. */
export const unreadable = (what: string): OAuthError =>
  failure('unreachable', what, 'the reply is not JSON. Check the URL and the network');

export const isOutage = (status: number, code?: string): boolean =>
  status >= 500 || [408, 425, 429].includes(status) || code === 'temporarily_unavailable' || code === 'server_error';

/** A reply's error code. Only that is passed on: free text may hold anything. */
export function codeIn(data: unknown): string | undefined {
  const { error } = membersOf(data);
  return isText(error) && /^[\w.-]{1,64}$/.test(error) ? error : undefined;
}
