// The checks of RFC 9449, section 4.3, that an app's set-up can fail. Signatures and times are not checked.
import { claimsOf, hashOf } from '@bearerkit/core';

/** Names the key of the request's proof. Undefined without a proof, and false for one that is not for this request. */
export async function keyOfProof(request: Request, accessToken?: string): Promise<string | undefined | false> {
  const proof = request.headers.get('dpop');
  if (proof === null) return undefined;
  // The header is read as if it were the claims.
  const { typ, jwk } = claimsOf(`.${proof}`);
  const { htm, htu, ath } = claimsOf(proof);
  const { origin, pathname } = new URL(request.url);
  const isForRequest = htm === request.method && htu === origin + pathname;
  const isForToken = accessToken === undefined || ath === (await hashOf(accessToken));
  return typ === 'dpop+jwt' && !!jwk && isForRequest && isForToken && JSON.stringify(jwk);
}
