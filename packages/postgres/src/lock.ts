// The lock is a lease in the session's row, on the database's clock. It does not run out by itself: after an outage it
// would have done so under a live holder, who may have a rotated token to save. The first waiter to find the holder late
// sets the time at which it expires, and a renewal takes that back. Every release must keep to these rules.
import { type Lease, takeLease } from '@bearerkit/core';
import { type Place, run } from './table.ts';

/** A holder renews after a quarter of its lease. A time that lies ahead means that the clock was set back. */
const IS_NEWLY_LATE = `clock_timestamp() NOT BETWEEN lock_renewed_at - lock_lease AND lock_renewed_at + 0.4 * lock_lease
AND (lock_expires_at IS NULL OR lock_expires_at > clock_timestamp() + lock_lease)`;

const IS_ANOTHERS = `(stored.lock_holder <> $2
AND (stored.lock_expires_at IS NULL OR stored.lock_expires_at > clock_timestamp()))`;

/** A query's name would hide a table of the same name. */
const takenBeside = (table: string): string => (table === '"taken"' ? 'won' : 'taken');

/**
 * Renews the lock or takes it; or else tells whether its holder is late, or when the record was written. Being one step
 * for all, it puts back a row that was deleted. The first check spares a waiter the row's lock, and so a write to disk.
 */
const hold = (table: string): string => `WITH ${takenBeside(table)} AS (
  INSERT INTO ${table} AS stored (key, lock_holder, lock_lease, lock_renewed_at)
  SELECT $1::text, $2::text, $3::float8 * interval '1 millisecond', clock_timestamp()
  WHERE NOT EXISTS (SELECT FROM ${table} AS stored WHERE key = $1 AND ${IS_ANOTHERS})
  ON CONFLICT (key) DO UPDATE
  SET lock_holder = $2, lock_lease = excluded.lock_lease, lock_renewed_at = clock_timestamp(), lock_expires_at = NULL
  WHERE ${IS_ANOTHERS} IS NOT TRUE
  RETURNING key
)
SELECT coalesce(
  (SELECT 'held' FROM ${takenBeside(table)}),
  (SELECT CASE WHEN ${IS_NEWLY_LATE} THEN 'late' ELSE written_at::text END FROM ${table} WHERE key = $1)
) AS answer`;

const setExpiry = (table: string): string => `UPDATE ${table} SET lock_expires_at = clock_timestamp() + 0.6 * lock_lease
WHERE key = $1 AND ${IS_NEWLY_LATE}`;

const release = (table: string): string => `UPDATE ${table}
SET lock_holder = NULL, lock_lease = NULL, lock_renewed_at = NULL, lock_expires_at = NULL
WHERE key = $1 AND lock_holder = $2
RETURNING CASE WHEN record IS NULL THEN 'empty' END AS answer`;

const dropEmptyRow = (table: string): string =>
  `DELETE FROM ${table} WHERE key = $1 AND record IS NULL AND lock_holder IS NULL`;

/** Waits for a session's lock, renews it from then on, and resolves to the way to free it. */
export function takeLock(
  place: Place,
  options: Pick<Lease, 'leaseMs' | 'onRecordChange'>,
  signal: AbortSignal,
): Promise<() => Promise<void>> {
  const { table } = place;
  const holderId = crypto.randomUUID();
  const lease: Lease = {
    ...options,
    async hold() {
      const answer = await run(place, hold(table), holderId, String(options.leaseMs));
      if (answer === 'late') await run(place, setExpiry(table));
      return answer === 'held' || (answer ?? '');
    },
    async free() {
      // A key that never had a record, such as one from a made-up cookie, leaves no row behind.
      if ((await run(place, release(table), holderId)) === 'empty') await run(place, dropEmptyRow(table));
    },
  };
  return takeLease(lease, signal);
}
