// The authorization server's answers: tokens, revocation and metadata.
import { isForm, parseJsonObject, splitOnSpaces } from '@bearerkit/core';
import { HttpResponse } from 'msw';
import type { Ledger } from './ledger.ts';
import { isScope, under } from './options.ts';

const DESCRIPTIONS = {
  invalid_request: 'A required parameter is missing',
  invalid_grant: 'The refresh token is unknown, already used or revoked',
  invalid_dpop_proof: 'The DPoP proof is not for this request',
  invalid_scope: 'The scope is malformed, or was not granted',
  unsupported_grant_type: 'The mock serves refresh_token and client_credentials. For a login, call issueTokens',
};

const reply = (body: object, status = 200): Response =>
  HttpResponse.json(body, { status, headers: { 'cache-control': 'no-store' } });

const refusal = (error: keyof typeof DESCRIPTIONS, status = 400): Response =>
  reply({ error, error_description: DESCRIPTIONS[error] }, status);

/** It asks for a longer wait than a session's default deadline, so the refresh fails at once and is not retried. */
export const outage = (): Response =>
  HttpResponse.json({ error: 'temporarily_unavailable' }, { status: 503, headers: { 'retry-after': '60' } });

/** Answers OAuth's form, the same parameters as JSON, or the JSON of an app's own refresh route. A proof's `key` binds the tokens. */
export function answerTokenCall(
  ledger: Ledger,
  headers: Headers,
  body: string,
  key: string | undefined | false,
): Response {
  if (key === false) return refusal('invalid_dpop_proof');
  const cameAsForm = isForm(headers.get('content-type') ?? '');
  const params = cameAsForm ? Object.fromEntries(new URLSearchParams(body)) : (parseJsonObject(body) ?? {});
  const text = (name: string): string | undefined => (typeof params[name] === 'string' && params[name]) || undefined;
  const scopes = splitOnSpaces(text('scope'));
  const audience = text('resource') ?? text('audience');

  switch (text('grant_type')) {
    case 'refresh_token': {
      const refreshToken = text('refresh_token');
      const tokens = refreshToken ? ledger.rotate(refreshToken, { scopes, audience }, key) : 'invalid_request';
      return typeof tokens === 'string' ? refusal(tokens) : reply(tokens);
    }
    case 'client_credentials': {
      if (scopes && !scopes.every(isScope)) return refusal('invalid_scope');
      const user = text('client_id') ?? basicClientId(headers) ?? 'client';
      return reply({
        ...ledger.signIn({ user, scopes: scopes ?? [], audience }, key ? { key } : undefined),
        refresh_token: undefined,
      });
    }
    case undefined: {
      if (cameAsForm) return refusal('invalid_request');
      // An app's own route: it answers in the spelling of the request, and refuses with 401.
      const tokens = ledger.rotate(text('refreshToken') ?? text('refresh_token') ?? '', { audience }, key);
      if (typeof tokens === 'string') return refusal(tokens, 401);
      if (!text('refreshToken')) return reply(tokens);
      const { access_token: accessToken, refresh_token: refreshToken, expires_in: expiresIn, scope } = tokens;
      return reply({
        accessToken,
        refreshToken,
        expiresIn,
        scopes: splitOnSpaces(scope),
        ...(key && { tokenType: 'DPoP' }),
      });
    }
    default:
      return refusal('unsupported_grant_type');
  }
}

/** RFC 6749, section 2.3.1: the id is form-encoded before it is joined to the secret. */
function basicClientId(headers: Headers): string | undefined {
  try {
    const credentials = atob(headers.get('authorization')?.match(/^basic +(.*)/i)?.[1] ?? '');
    return decodeURIComponent(credentials.replace(/:.*/s, '').replaceAll('+', ' ')) || undefined;
  } catch {
    return undefined;
  }
}

/** RFC 7009: an unknown token is no error. */
export function answerRevocation(ledger: Ledger, body: string): Response {
  const token = new URLSearchParams(body).get('token');
  if (!token) return refusal('invalid_request');
  ledger.counts.revocations++;
  ledger.revokeGrantOf(token);
  return new HttpResponse();
}

/** Where OpenID Connect and RFC 8414 look for an issuer's metadata. They differ once the issuer has a path. */
export function metadataUrls(issuer: string): string[] {
  const { origin, pathname } = new URL(issuer);
  return [
    under(issuer, '.well-known/openid-configuration'),
    `${origin}/.well-known/oauth-authorization-server${pathname.replace(/\/$/, '')}`,
  ];
}

export const answerDiscovery = (issuer: string, tokenEndpoint: string): Response =>
  reply({
    issuer,
    // Not served. It is named so that an app can build the URL of a login or a step-up, for the test to look at.
    authorization_endpoint: under(issuer, 'authorize'),
    token_endpoint: tokenEndpoint,
    revocation_endpoint: under(issuer, 'revoke'),
    response_types_supported: ['code'],
    grant_types_supported: ['refresh_token', 'client_credentials'],
    code_challenge_methods_supported: ['S256'],
  });
