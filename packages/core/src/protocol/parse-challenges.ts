/** One challenge of a `WWW-Authenticate` header. Its text is for developers, not for showing to end users. */
export interface Challenge {
  /** In lower case. Empty where the server sent parameters and no scheme. */
  scheme: string;
  /** By name in lower case, such as `realm`, `scope`, `error`, `error_description` and `error_uri`. */
  params: Record<string, string>;
  /** The single opaque value that some schemes send in place of parameters. */
  token68?: string;
}

type Found = Omit<Challenge, 'params'> & { params: Map<string, string> };

// Every pattern is sticky and none repeats a group, which keeps the whole parse linear.
const GAP = /[^\w!#$%&'*+.^`|~-]*/y;
const NAME = /[\w!#$%&'*+.^`|~-]+/y;
const EQUALS = /\s*=/y;
const TOKEN68 = /\s+[\w.~+/-]+=*\s*(?=,|$)/y;
const MORE_PROSE = /\s+[^\s,="]+\s+[^\s,="][^,="]*(?=,|$)/y;
const OPENING_QUOTE = /\s*"/y;
const QUOTED_PIECE = /[^"\\]+|\\?./sy;
const CLOSING_QUOTE = /"(?=\s*(?:[,;]|$|(?:[\w-]+\s+)?[\w-]+\s*=))/y;
const CLOSING_QUOTE_AFTER_STRAY = /"(?=\s*(?:$|,\s*[\w-]+\s*=))/y;
const JSON_START = /[{[]/y;
const FIRST_WORD = /[^\s,;]*/y;
const NEXT_WORD = /[\s;]+(?![\w-]+\s*=)[^\s,;]+/y;

/**
 * Reads a `WWW-Authenticate` header (RFC 9110, section 11.6.1), and the broken forms that servers send: missing
 * commas, unquoted text or JSON, unescaped quotes. Of a repeated parameter the first wins. It never throws, and takes
 * time linear in the header's length.
 */
export function parseChallenges(header: string | null | undefined): Challenge[] {
  const text = typeof header === 'string' ? header : '';
  let position = 0;

  function take(pattern: RegExp): string {
    pattern.lastIndex = position;
    const match = pattern.exec(text)?.[0] ?? '';
    position += match.length;
    return match;
  }

  /** A quote ends the value only where what follows fits, so that `"bad "aud" claim"` stays one value. */
  function takeQuoted(): string {
    let value = '';
    let isAfterStray = false;
    while (position < text.length && !take(isAfterStray ? CLOSING_QUOTE_AFTER_STRAY : CLOSING_QUOTE)) {
      const piece = take(QUOTED_PIECE);
      if (piece === '"') isAfterStray = !isAfterStray;
      value += piece[0] === '\\' ? piece.slice(1) : piece;
    }
    return value;
  }

  function takeUnquoted(): string {
    const start = position;
    if (take(JSON_START)) skipJson();
    take(FIRST_WORD);
    while (take(NEXT_WORD));
    return text.slice(start, position).trim();
  }

  function skipJson(): void {
    let isInString = false;
    for (let depth = 1; depth > 0 && position < text.length; position++) {
      const character = text[position];
      if (character === '\\') position++;
      else if (character === '"') isInString = !isInString;
      else if (!isInString) depth += Number('{['.includes(`${character}`)) - Number('}]'.includes(`${character}`));
    }
  }

  const found: Found[] = [];
  /** The challenge that the next parameter belongs to. */
  let current: Found | undefined;
  for (;;) {
    const isAfterComma = take(GAP).includes(',');
    const name = take(NAME).toLowerCase();
    if (!name) break;
    const hasParams = !!current?.params.size;
    if (take(EQUALS)) {
      const value = take(OPENING_QUOTE) ? takeQuoted() : takeUnquoted();
      current ??= { scheme: '', params: new Map() };
      if (found.length === 0) found.push(current);
      if (!current.params.has(name)) current.params.set(name, value);
    } else if (name === 'bearer' || !current || (isAfterComma ? !(hasParams && take(MORE_PROSE)) : hasParams)) {
      const token68 = take(TOKEN68).trim();
      const challenge = { scheme: name, params: new Map(), ...(token68 && { token68 }) };
      found.push(challenge);
      // No parameter may follow a token68. If one does, these two words were the rest of an unquoted sentence.
      if (!token68 || !hasParams) current = challenge;
    }
  }
  // fromEntries defines properties, so a parameter named `__proto__` is one like any other.
  return found.map((challenge) => ({ ...challenge, params: Object.fromEntries(challenge.params) }));
}
