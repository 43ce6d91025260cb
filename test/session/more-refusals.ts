// More refusals of a refresh, in the format of test/data/refusals.json. The expected values are model-labelled.
const row =
  (outcome) =>
  (like, client, status, body, headers = undefined) => ({
    like,
    client,
    status,
    headers,
    contentType: typeof body === 'string' ? 'text/plain' : 'application/json',
    body: typeof body === 'string' ? body : JSON.stringify(body),
    outcome,
  });
const [ended, refused, transient] = ['ended', 'refused', 'transient'].map(row);
const saying = (error, error_description) => ({ error, error_description });

/** Each mentions the refresh token, and none says that it is dead. */
const NOT_ABOUT_THE_TOKEN = [
  'refresh_token is required',
  'Missing or invalid refresh token',
  'The refresh token is empty or invalid',
  'Invalid refresh_token: missing',
  'Invalid refresh token: expected string, received undefined',
  'Invalid refresh token request',
  'Invalid refresh token format',
  'Invalid parameter value for refresh_token: unknown',
  'Unknown field refreshToken',
  'refreshToken must be a string',
  'Refresh token not found in request body',
  'Invalid client secret for this refresh token',
  'Invalid refresh token or client credentials',
  'The refresh token is invalid or was issued to another client',
  'Refresh token is invalid for this application',
  'The requested scope is invalid for this refresh token',
  'Invalid grant type: refresh_token',
  'Refresh token rotation is disabled for this tenant',
  'The refresh token endpoint is no longer valid',
  'Could not check whether the refresh token is revoked',
  'Unable to look up revoked refresh token',
  'The access token has expired. Use the refresh token',
  'Access token is not expired yet, so the refresh token is not needed',
  'The refresh token is not expired',
  'Invalid CSRF header on the refresh token route',
  'The signing key has expired, and no refresh token can be issued',
  'Your subscription has expired; refresh tokens are paused',
];

const ABOUT_THE_TOKEN = [
  'Refresh Token has expired',
  'Refresh Token has been revoked',
  'Unknown or invalid refresh token.',
  'Invalid Refresh Token: Already Used',
  'The refresh token is no longer valid. Please sign in again.',
  'Could not refresh: refreshToken expired',
  'The provided refresh token is invalid or expired',
  'Refresh token expired. User must be re-authenticated.',
  'Refresh token expired. Login required.',
  'Refresh token does not exist',
  'Refresh token was already used',
];

export const MORE_REFUSALS = [
  ...NOT_ABOUT_THE_TOKEN.flatMap((text) => [
    refused(`"${text}" to a grant`, 'secret', 400, saying('invalid_request', text)),
    refused(`"${text}" from an own route`, 'own', 403, { message: text }),
  ]),
  ...ABOUT_THE_TOKEN.flatMap((text) => [
    ended(`"${text}" to a grant`, 'secret', 401, saying('access_denied', text)),
    ended(`"${text}" from an own route`, 'own', 400, { errors: [{ detail: text }] }),
    ended(`"${text}" as plain text`, 'public', 403, text),
  ]),

  transient('a rate limit as invalid_grant', 'secret', 400, saying('invalid_grant', 'login rate exceeded')),
  transient('a rate limit as a denial', 'secret', 400, saying('Access Denied', 'You have made too many requests')),
  transient('a rate limit with 401', 'own', 401, { errors: [{ code: 'RATE_LIMITED' }] }),
  transient('a refresh under way', 'public', 400, saying('invalid_grant', 'Another refresh is in progress')),
  transient('a conflict', 'own', 409, { msg: 'Too many concurrent token refresh requests' }),
  transient('dead in words with 503', 'own', 503, { message: 'Invalid refresh token' }),
  transient('dead in words with 429', 'own', 429, { message: 'Invalid refresh token' }),
  transient('an outage in a nested error', 'own', 401, { error: { code: 'server_error' } }),

  refused('invalid_client beside invalid_grant', 'secret', 400, {
    errors: [{ code: 'invalid_grant' }, 'invalid_client'],
  }),
  refused('invalid_client that speaks of the token', 'public', 401, saying('invalid_client', 'Invalid refresh token')),
  refused('a field that is the client', 'secret', 400, { errors: [{ field: 'client_secret', code: 'invalid' }] }),
  refused('a field that is absent', 'secret', 400, { errors: [{ field: 'refresh_token', code: 'missing' }] }),
  refused('a wrong API key', 'own', 401, { message: 'Invalid API key' }),
  refused('a wrong client id', 'public', 401, { message: 'Unknown clientId' }),
  refused("a gateway's 401 to a client with a secret", 'secret', 401, { message: 'Invalid token' }),
  refused('a Basic challenge to a public client', 'public', 401, '', { 'www-authenticate': 'Basic realm="oauth"' }),
  refused('a page that speaks of the token', 'own', 401, '<p>Invalid refresh token</p>'),
  refused('a code that only begins like a dead grant', 'own', 400, { error: { message: 'INVALID_GRANT_TYPE' } }),
  refused('the request echoed', 'own', 400, { request: { message: 'invalid_grant' }, message: 'Bad Request' }),

  refused('unauthorized_client in a nested error', 'own', 401, { error: { code: 'unauthorized_client' } }),
  refused('unauthorized_client in words', 'own', 401, { message: 'Unauthorized client' }),
  refused('unauthorized_client in a challenge', 'own', 401, '', {
    'www-authenticate': 'Basic error="unauthorized_client"',
  }),
  refused('unauthorized_client beside an alias', 'own', 400, {
    error: 'unauthorized_client',
    message: 'invalid_token',
  }),
  refused('invalid_client before a long trace', 'own', 401, `invalid_client${'\n  at Server.handle'.repeat(100)}`),
  refused('a problem report', 'own', 401, { title: 'Invalid client credentials' }),
  refused('a disabled client', 'own', 401, { message: 'Client is disabled' }),
  refused('a wrong subscription key', 'public', 401, { message: 'Access denied due to invalid subscription key.' }),
  refused('a CSRF token', 'own', 403, { message: 'CSRF check failed', detail: 'Token invalid' }),
  refused('some other token as a field', 'own', 400, { errors: [{ field: 'token', code: 'invalid' }] }),
  transient('an outage as invalid_grant', 'secret', 400, saying('invalid_grant', 'Service temporarily unavailable')),
  transient('a race as invalid_grant', 'secret', 400, saying('invalid_grant', 'Concurrent refresh token requests')),
  transient('a rate limit in one word', 'own', 401, { error: 'ratelimited' }),

  refused("Apigee's wrong client", 'public', 401, { ErrorCode: 'invalid_client', Error: 'ClientId is Invalid' }),
  refused("Apigee's fault", 'own', 401, { fault: { faultstring: 'Invalid client identifier {0}' } }),
  refused('a name in upper case', 'own', 401, { Message: 'Invalid client secret' }),
  refused('a name with an underscore', 'own', 401, { error_type: 'invalid_client' }),
  refused('a reason', 'own', 401, { reason: 'Invalid client_id or client_secret' }),
  refused('blame in an unknown place', 'own', 401, { result: { why: ['Wrong client credentials'] } }),
  refused('an alias that blames the client', 'secret', 401, saying('invalid_token', 'Client authentication failed')),
  refused('an alias that blames an API key', 'secret', 401, { code: 'invalid_token', message: 'Invalid API key' }),
  refused('an invalid client', 'own', 401, { message: 'The client is invalid' }),
  refused('an invalid secret', 'own', 401, { message: 'Secret is invalid' }),
  refused('a client without the right', 'public', 401, { message: 'Client is not authorized' }),
  refused('a lapsed certificate', 'own', 401, { message: 'Client certificate has expired' }),

  ended("Apigee's dead grant", 'secret', 400, { ErrorCode: 'invalid_request', Error: 'Invalid Refresh Token' }),
  ended('a 401 with its path and time', 'own', 401, { error: 'Unauthorized', path: '/auth/refresh', timestamp: 1 }),
  ended('a demand to sign in', 'own', 401, { message: 'You must be logged in' }),
  ended('invalid_grant with a blank', 'secret', 400, { error: 'Invalid grant' }),
  ended("Express's res.send", 'own', 401, 'Invalid refresh token', { 'content-type': 'text/html' }),
  ended('a bare 401 to a public client', 'public', 401, ''),
  ended('no cookie', 'own', 401, { message: 'Refresh token is missing' }),
  ended('a code in an extension', 'own', 200, { errors: [{ extensions: { code: 'REFRESH_TOKEN_EXPIRED' } }] }),
  ended('a code in camel case', 'secret', 400, { errorCode: 'InvalidGrant' }),
  ended('a code as plain text', 'secret', 400, 'invalid_grant'),
  ended('a short alias from an own route', 'own', 403, { error: 'Token expired' }),
  ended("RFC 6749's own words", 'secret', 400, saying('invalid_grant', 'Expired, or issued to another client')),
];
