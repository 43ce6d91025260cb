import { type JWTVerifyOptions, jwtVerify } from 'jose';
import { errors, type Provider, type ResourceServer, type TokenEndpointGrantContext } from 'oidc-provider';
import { checkDpopReplay, validateDpop } from 'oidc-provider/lib/helpers/grants.js';
import type { Keys } from './keys.ts';
import { API_SCOPES, GRANT_TYPES, isAccount } from './policy.ts';

const ACCESS_TOKEN_TYPE = 'urn:ietf:params:oauth:token-type:access_token';

type Context = TokenEndpointGrantContext<Record<string, string | undefined>>;

interface ServiceGrantOptions {
  apiUrl: string;
  serverKeys: Keys;
  /** Whose assertions are believed, and the keys that sign them. */
  trusted: { issuer: string; keys: Keys };
  describeResource(resource: string): ResourceServer;
}

/** Adds token exchange (RFC 8693) and the JWT bearer grant (RFC 7523), which oidc-provider leaves to its users. */
export function registerServiceGrants(provider: Provider, options: ServiceGrantOptions): void {
  const { apiUrl, serverKeys, trusted, describeResource } = options;
  const usedAssertions = new Set<string>();

  /** Issues a token with the scopes asked for, or else with all that both `available` and the client allow. */
  async function issue(context: Context, accountId: string, available: string[]) {
    const { client, params } = context.oidc;
    const proof = await validateDpop(provider, context);
    await checkDpopReplay(provider, context, proof, client.clientId);
    const allowed = available.filter((scope) => client.scope?.split(' ').includes(scope) ?? true);
    const scopes = params.scope?.split(' ') ?? allowed;
    const excess = scopes.find((scope) => !allowed.includes(scope));
    if (excess) throw new errors.InvalidScope('requested scope is not allowed', excess);

    const resource = String(params.resource ?? params.audience ?? apiUrl);
    const scope = scopes.join(' ');
    const grantId = await new provider.Grant({ accountId, clientId: client.clientId }).save();
    const token = new provider.AccessToken({ accountId, client, grantId, gty: params.grant_type, scope });
    token.resourceServer = new provider.ResourceServer(resource, describeResource(resource));
    if (proof) token.jkt = proof.thumbprint;
    return { access_token: await token.save(), token_type: token.tokenType, expires_in: token.expiration, scope };
  }

  async function exchangeToken(context: Context) {
    const {
      subject_token,
      subject_token_type,
      requested_token_type = ACCESS_TOKEN_TYPE,
      actor_token,
    } = context.oidc.params;
    if (subject_token_type !== ACCESS_TOKEN_TYPE || requested_token_type !== ACCESS_TOKEN_TYPE) {
      throw new errors.InvalidRequest(`the only token type supported is ${ACCESS_TOKEN_TYPE}`);
    }
    if (actor_token) throw new errors.InvalidRequest('actor_token is not supported');
    const subject = await verify(subject_token, serverKeys, { issuer: provider.issuer, typ: 'at+jwt' });
    // RFC 8693 2.2.2 answers a bad subject token with invalid_request, where other grants use invalid_grant.
    if (!subject?.sub) throw new errors.InvalidRequest('subject_token is missing, expired or not from this server');
    const reply = await issue(context, subject.sub, String(subject.scope ?? '').split(' '));
    context.body = { ...reply, issued_token_type: ACCESS_TOKEN_TYPE };
  }

  async function redeemAssertion(context: Context) {
    // A demand for a nonce must not use the assertion up.
    await validateDpop(provider, context);
    const claims = await verify(context.oidc.params.assertion, trusted.keys, {
      issuer: trusted.issuer,
      audience: [provider.issuer, provider.urlFor('token')],
      requiredClaims: ['exp'],
    });
    if (!claims)
      throw new errors.CustomOIDCProviderError('invalid_grant', 'assertion has a bad signature, iss, aud or exp');
    const { sub, jti } = claims;
    if (sub !== trusted.issuer && !isAccount(sub)) {
      throw new errors.CustomOIDCProviderError('invalid_grant', 'assertion has an unknown sub');
    }
    if (jti && usedAssertions.has(jti))
      throw new errors.CustomOIDCProviderError('invalid_grant', 'assertion was used before');
    if (jti) usedAssertions.add(jti);
    context.body = await issue(context, sub, [...API_SCOPES.keys()]);
  }

  const common = ['scope', 'resource', 'audience'];
  const exchange = ['subject_token', 'subject_token_type', 'requested_token_type', 'actor_token'];
  provider.registerGrantType(GRANT_TYPES.tokenExchange, exchangeToken, [...common, ...exchange]);
  provider.registerGrantType(GRANT_TYPES.jwtBearer, redeemAssertion, [...common, 'assertion']);
}

/** The claims of a JWT that passes the checks, or else undefined. */
async function verify(jwt: string | undefined, keys: Keys, checks: JWTVerifyOptions) {
  return (await jwtVerify(jwt ?? '', keys.publicKey, checks).catch(() => undefined))?.payload;
}
