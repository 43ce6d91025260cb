import { parseBody, type RevokeFunction } from '@bearerkit/core';
import { checkApp, type OAuthApp } from './app.ts';
import { connect } from './server/connection.ts';
import { post } from './server/post.ts';
import { refusal } from './server/reply.ts';

/**
 * A `revoke` function that revokes the refresh token, or else the access token (RFC 7009). It rejects with `OAuthError`
 * if the server does not confirm, which a session reports as `revoke-failed`.
 */
export function revocation(app: OAuthApp): (...context: Parameters<RevokeFunction>) => Promise<void> {
  checkApp('revocation', app);
  const connection = connect('revocation', app, 'revocationEndpoint');
  return async ({ accessToken, refreshToken, signal }) => {
    const token = refreshToken ?? accessToken;
    if (!token) return;
    const found = await connection.server(signal);
    const methods = found.revocation_endpoint_auth_methods_supported ?? found.token_endpoint_auth_methods_supported;
    const server = { ...found, token_endpoint_auth_methods_supported: methods };
    const form = { token, token_type_hint: refreshToken ? 'refresh_token' : 'access_token' };
    const { status, text } = await post(connection.app, server, 'revocationEndpoint', () => form, signal);
    if (status >= 300) throw refusal('The revocation', parseBody(text), status);
  };
}
