import { type Judgement, judgeBody, judgeHeader, mayChallenge } from '../protocol/judge.ts';
import type { Tokens } from '../protocol/read-tokens.ts';
import { redact } from '../protocol/redact.ts';
import type { Exchange } from './exchange.ts';

/** The client's options that say how to read a response. */
export interface ReadingOptions<Response> {
  refreshOn?: 'invalid_token' | ((response: Response) => boolean | Promise<boolean>);
}

export interface Reading extends Judgement {
  isTokenRefused: boolean;
}

/** What a response says about the token that it was sent. */
export async function judgeResponse<Response extends { status: number }>(
  exchange: Exchange<Response>,
  response: Response,
  { accessToken }: Tokens,
  { refreshOn }: ReadingOptions<Response>,
): Promise<Reading> {
  const { status } = response;
  // Servers echo the token in `error_description`, and challenges end up in logs.
  const clean = (text: string | null | undefined): string => redact(text ?? '', [accessToken]);
  let judgement: Judgement = { verdict: 'pass' };
  if (mayChallenge(status)) {
    const header =
      exchange.header(response, 'www-authenticate') || exchange.header(response, 'x-amzn-remapped-www-authenticate');
    judgement = judgeHeader(status, clean(header));
  }
  if (status === 403 && !judgement.challenge?.params.error) {
    judgement = judgeBody(clean(await exchange.smallBody(response))) ?? judgement;
  }
  const isTokenRefused =
    typeof refreshOn === 'function'
      ? await refreshOn(exchange.view(response))
      : judgement.verdict === 'invalid_token' || (judgement.verdict === 'unexplained' && !refreshOn);
  return { ...judgement, isTokenRefused };
}
