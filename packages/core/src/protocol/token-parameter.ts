// The token as a form or query parameter (RFC 6750, sections 2.2 and 2.3).

export const isForm = (contentType: unknown): boolean =>
  /^\s*application\/x-www-form-urlencoded\s*(;|$)/i.test(`${contentType}`);

/** Whether a query or a form body brings a token of its own. */
export const hasTokenParameter = (encoded: string): boolean => new URLSearchParams(encoded).has('access_token');

/** Appends the token, and leaves the other parameters' bytes as they are. */
function append(encoded: string, accessToken: string): string {
  return `${encoded}${encoded && '&'}${new URLSearchParams({ access_token: accessToken })}`;
}

export function urlWithToken(url: URL, accessToken: string): string {
  const copy = new URL(url);
  copy.search = append(copy.search.slice(1), accessToken);
  return copy.href;
}

/** Throws a TypeError if the request is not one that may carry the token in its body. */
export function formWithToken(method: string, contentType: unknown, body: unknown, accessToken: string): string {
  const form = body ?? '';
  const isAllowed =
    !/^(get|head)$/i.test(method) && isForm(contentType) && typeof form === 'string' && !/[^\s!-~]/.test(form);
  if (isAllowed) return append(form, accessToken);
  throw new TypeError(
    "sendAs: 'body' needs a method with a body, form-encoded in ASCII. Pass URLSearchParams, or use 'header'.",
  );
}
