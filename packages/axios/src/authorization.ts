// The Authorization header, read and written as a property. AxiosHeaders' own methods parse the name and scan the value,
// which is a third of all that bearerkit adds to a request. Core lets through only tokens of visible ASCII.

type Headers = Record<string, unknown>;

const isItsName = (key: string): boolean => key.length === 13 && /^authorization$/i.test(key);

/** The name as these headers spell it. Of two spellings, axios takes the last. */
function keyIn(headers: Headers): string {
  let found = 'Authorization';
  for (const key of Object.keys(headers)) if (isItsName(key)) found = key;
  return found;
}

export const hasAuthorization = (headers: Headers): boolean => !!headers[keyIn(headers)];

export function setAuthorization(headers: Headers, accessToken: string): void {
  headers[keyIn(headers)] = `Bearer ${accessToken}`;
}

export function deleteAuthorization(headers: Headers): void {
  for (const key of Object.keys(headers)) if (isItsName(key)) delete headers[key];
}
