import { isFunction, isObject } from '../guards.ts';
import { type Judgement, judgeBody, judgeChallenges, mayChallenge } from '../protocol/judge.ts';
import { parseChallenges } from '../protocol/parse-challenges.ts';
import type { Tokens } from '../protocol/read-tokens.ts';
import { redact } from '../protocol/redact.ts';
import type { Exchange } from './exchange.ts';

/** A list stands for its words, as in `scope`. */
export type ChallengeParams =
  | Readonly<Record<string, string | number | readonly string[] | null | undefined>>
  | false
  | null
  | undefined
  // biome-ignore lint/suspicious/noConfusingVoidType: the function may end without a return statement
  | void;

/** The client's options that say how to read a response. */
export interface ReadingOptions<Response> {
  refreshOn?: 'invalid_token' | ((response: Response) => boolean | Promise<boolean>);
  challengeFrom?: (response: Response) => ChallengeParams | Promise<ChallengeParams>;
}

export interface Reading extends Judgement {
  isTokenRefused: boolean;
  /** `challengeFrom` has spoken, so even a success is a refusal. */
  isDeclared?: boolean;
}

export const isWorthJudging = <Response>(status: number, options: ReadingOptions<Response>): boolean =>
  mayChallenge(status) || isFunction(options.refreshOn) || !!options.challengeFrom;

/** What a response says about the token that it was sent. */
export async function judgeResponse<Response extends { status: number }>(
  exchange: Exchange<Response>,
  response: Response,
  { accessToken, tokenType }: Tokens,
  { refreshOn, challengeFrom }: ReadingOptions<Response>,
): Promise<Reading> {
  const { status } = response;
  // Servers echo the token in `error_description`, and challenges end up in logs.
  const clean = (text: string | null | undefined): string => redact(text ?? '', [accessToken, exchange.proof]);
  const refusesToken = ({ verdict }: Judgement): boolean =>
    verdict === 'invalid_token' || (verdict === 'unexplained' && refreshOn !== 'invalid_token');

  const declared = challengeFrom && (await challengeFrom(exchange.view(response)));
  if (isObject(declared)) {
    const stated = Object.entries(declared).filter(([, value]) => value != null);
    const params = Object.fromEntries(stated.map(([name, value]) => [name, clean([value].flat().join(' '))]));
    const judgement = judgeChallenges(status, [{ scheme: 'bearer', params }]);
    return { ...judgement, isTokenRefused: refusesToken(judgement), isDeclared: true };
  }

  let judgement: Judgement = { verdict: 'pass' };
  if (mayChallenge(status)) {
    const header =
      exchange.header(response, 'www-authenticate') || exchange.header(response, 'x-amzn-remapped-www-authenticate');
    judgement = judgeChallenges(status, parseChallenges(clean(header)), !!tokenType);
  }
  if (status === 403 && !judgement.challenge?.params.error) {
    judgement = judgeBody(clean(await exchange.smallBody(response))) ?? judgement;
  }
  const isTokenRefused =
    typeof refreshOn === 'function' ? await refreshOn(exchange.view(response)) : refusesToken(judgement);
  return { ...judgement, isTokenRefused };
}
