import { type Place, run } from './table.ts';

export const readRecord = (place: Place): Promise<string | undefined> =>
  run(place, `SELECT record AS answer FROM ${place.table} WHERE key = $1`);

/** The lock may have made the row already, with no record in it. */
const writeFirst = (table: string): string => `INSERT INTO ${table} AS stored (key, record, written_at)
VALUES ($1, $2, clock_timestamp())
ON CONFLICT (key) DO UPDATE SET record = excluded.record, written_at = excluded.written_at WHERE stored.record IS NULL
RETURNING 'written'::text AS answer`;

const writeNext = (table: string): string => `UPDATE ${table} SET record = $2, written_at = clock_timestamp()
WHERE key = $1 AND record = $3
RETURNING 'written'::text AS answer`;

/** Compare-and-set. A writer that had to wait for another compares with what that one wrote. */
export async function replaceRecord(place: Place, expected: string | undefined, next: string): Promise<boolean> {
  const answer = await (expected === undefined
    ? run(place, writeFirst(place.table), next)
    : run(place, writeNext(place.table), next, expected));
  return answer === 'written';
}
