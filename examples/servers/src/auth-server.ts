import express from 'express';
import type { KoaContextWithOIDC, Provider } from 'oidc-provider';
import { interactionRoutes } from './interactions.ts';

/** What the authorization server has seen. The object is live: copy it to compare with later. */
export interface AuthCounts {
  /** Calls of the token endpoint, granted or refused. */
  tokenCalls: number;
  /** Those of the calls with `grant_type=refresh_token`. */
  refreshes: number;
  /** Those of the calls with each `grant_type`. A type that never came has no key. */
  byGrantType: Record<string, number>;
  /** Rotated refresh tokens that came again, and so got their grant revoked. */
  reusedRefreshTokens: number;
  /** Calls of the revocation endpoint that were answered with 200. */
  revocations: number;
}

/** Serves the provider with its pages, counts what it is asked, and revokes grants as its administrator would. */
export function createAuthServer(provider: Provider, deviceIntervalSeconds: number) {
  const counts: AuthCounts = { tokenCalls: 0, refreshes: 0, byGrantType: {}, reusedRefreshTokens: 0, revocations: 0 };
  let nonceDemands = 0;
  const ownerByGrantId = new Map<string, string | undefined>();

  provider.use(async (context, next) => {
    await next();
    const { route, body } = (context as Partial<KoaContextWithOIDC>).oidc ?? {};
    if (route === 'token') {
      const grantType = String(body?.grant_type);
      counts.tokenCalls++;
      counts.byGrantType[grantType] = (counts.byGrantType[grantType] ?? 0) + 1;
      if (grantType === 'refresh_token') counts.refreshes++;
    }
    if (context.status !== 200) return;
    if (route === 'revocation') counts.revocations++;
    // The provider names no interval, which leaves clients polling every 5 s.
    if (route === 'device_authorization') Object.assign(context.body as object, { interval: deviceIntervalSeconds });
  });
  provider.on('grant.error', (_context, error) => {
    if (error.error_detail === 'refresh token already used') counts.reusedRefreshTokens++;
    if (error.error === 'use_dpop_nonce') nonceDemands++;
  });
  provider.on('grant.saved', (grant) => ownerByGrantId.set(grant.jti, grant.accountId));

  return {
    app: express().use('/interaction', interactionRoutes(provider)).use(provider.callback()),
    counts,

    /** How many of the token calls were answered with `use_dpop_nonce`. */
    countNonceDemands: (): number => nonceDemands,

    /** Revokes the grant of a refresh token, even of a rotated one. Its access tokens last until they expire. */
    async revokeGrant(refreshToken: string): Promise<void> {
      const grantId = (await provider.RefreshToken.find(refreshToken))?.grantId;
      if (!grantId) throw new Error('No grant has this refresh token. Pass the refresh_token of a token reply.');
      await provider.Grant.adapter.destroy(grantId);
    },

    /** Revokes every grant of an account, for when its refresh token is in another process or a browser. */
    async revokeGrantsOf(user: string): Promise<void> {
      for (const [grantId, owner] of ownerByGrantId) if (owner === user) await provider.Grant.adapter.destroy(grantId);
    },
  };
}
