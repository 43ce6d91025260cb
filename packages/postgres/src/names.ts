// How a key and a table's name reach the database. Both forms are stored data, and never change.

/** An index entry holds about 2,700 bytes. */
const LONGEST_KEY = 1000;
/** Postgres cuts a longer name off without an error, so two names could mean one table. */
const LONGEST_NAME_BYTES = 63;

const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');
const codeOf = (unit: string): string => hex(unit.charCodeAt(0), 4);

/** Printable ASCII, which every database can hold. Text cannot hold NUL, and UTF-8 has no form for half a surrogate pair. */
export const escapeKey = (key: string): string => key.replace(/[^ -$&-~]/g, (unit) => `%${codeOf(unit)}`);

/** What the `key` column holds. No escaped key begins with `%s`, so a digest is never taken for one. */
export async function rowKeyOf(escapedKey: string): Promise<string> {
  if (escapedKey.length <= LONGEST_KEY) return escapedKey;
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(escapedKey));
  return `%sha256:${Array.from(new Uint8Array(digest), (byte) => hex(byte, 2)).join('')}`;
}

export const isIdentifier = (value: unknown): boolean =>
  typeof value === 'string' &&
  /^[^\0\p{Surrogate}]+$/u.test(value) &&
  new TextEncoder().encode(value).length <= LONGEST_NAME_BYTES;

/** A name as SQL. Errors give a statement to run, and lose what looks like a URL's query, so `?` is written as its code. */
export function quote(identifier: string): string {
  const quoted = `"${identifier.replaceAll('"', '""')}"`;
  return identifier.includes('?') ? `U&${quoted.replace(/[?\\]/g, (unit) => `\\${codeOf(unit)}`)}` : quoted;
}
