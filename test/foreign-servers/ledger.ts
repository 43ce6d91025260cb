import { randomUUID } from 'node:crypto';

export const CLIENT = { clientId: 'shop', clientSecret: 'the-right-secret' };
export const LIFETIME_SECONDS = 3600;

/** The database that each of these libraries leaves to its user. A refresh token works once. */
export function createLedger() {
  const accessTokens = new Map<string, { scopes: string[]; expiresAt: number }>();
  const refreshTokens = new Map<string, string[]>();
  const counts = { tokenCalls: 0 };

  function save(accessToken: string, refreshToken: string, scopes: string[]) {
    accessTokens.set(accessToken, { scopes, expiresAt: Date.now() + LIFETIME_SECONDS * 1000 });
    refreshTokens.set(refreshToken, scopes);
  }

  function issue(scopes = ['read']) {
    const tokens = { access_token: randomUUID(), refresh_token: randomUUID() };
    save(tokens.access_token, tokens.refresh_token, scopes);
    return { ...tokens, token_type: 'Bearer', expires_in: LIFETIME_SECONDS, scope: scopes.join(' ') };
  }

  return {
    accessTokens,
    refreshTokens,
    counts,
    save,
    issue,
    /** New tokens for a refresh token, or undefined if it is unknown or spent. */
    rotate(refreshToken: string) {
      const scopes = refreshTokens.get(refreshToken);
      return refreshTokens.delete(refreshToken) ? issue(scopes) : undefined;
    },
    /** On the server's clock alone, so that a client learns it from a 401. */
    expireAccessTokens() {
      for (const token of accessTokens.values()) token.expiresAt = Date.now() - 1000;
    },
    /** Express middleware for the token endpoint. */
    countCall(_request, _response, next) {
      counts.tokenCalls++;
      next();
    },
  };
}
