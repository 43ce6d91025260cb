// The checks of RFC 9449 that express-oauth2-jwt-bearer leaves out: nonces (section 9), and proofs used twice (11.1).
import { randomUUID } from 'node:crypto';
import type { RequestHandler } from 'express';
import { UnauthorizedError } from 'express-oauth2-jwt-bearer';
import { decodeJwt } from 'jose';

class ProofError extends UnauthorizedError {
  readonly code: string;

  constructor(code: 'use_dpop_nonce' | 'invalid_dpop_proof', message: string) {
    super(message);
    this.code = code;
    this.headers = { 'WWW-Authenticate': `DPoP error="${code}", error_description="${message}"` };
  }
}

export function createProofChecks() {
  let nonce = randomUUID();
  const seen = new Set<unknown>();

  /** For every response, so that a client has the nonce also after another refusal. */
  const tellNonce: RequestHandler = (_request, response, next) => {
    response.set('dpop-nonce', nonce);
    next();
  };

  /** For a request whose proof has been verified. */
  const checkProof: RequestHandler = (request, response, next) => {
    const claims = decodeJwt(request.get('dpop') ?? '');
    response.set('dpop-nonce', nonce);
    if (claims.nonce !== nonce) return next(new ProofError('use_dpop_nonce', 'The proof needs the current nonce'));
    if (seen.has(claims.jti)) return next(new ProofError('invalid_dpop_proof', 'The proof was used before'));
    seen.add(claims.jti);
    next();
  };

  /** From now on, only proofs with a new nonce are accepted. */
  function changeNonce(): void {
    nonce = randomUUID();
    seen.clear();
  }

  return { tellNonce, checkProof, changeNonce };
}
