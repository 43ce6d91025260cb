// Mutual exclusion between processes, in a folder. A contender creates a file there under a name that is never used
// again, and has won if it then finds no other. Freeing a claim, one's own or a dead one, removes that very name, so no
// process can remove a newer claim by mistake, however long it was frozen in between.
import { randomUUID } from 'node:crypto';
import type { Stats } from 'node:fs';
import { type FileHandle, lstat, open, readdir, rename, rmdir, stat, unlink } from 'node:fs/promises';
import { join } from 'node:path';
import { ignore, isObject } from '@bearerkit/core';
import { codeOf, patiently, unless } from './error-codes.ts';
import { makeFolder, type Owner } from './owner.ts';

export interface Claim {
  /** Exists for as long as the claim is held. */
  path: string;
  file: FileHandle;
  release(): Promise<void>;
}

/** The last sign of life that a waiter saw in its way, and since when, by the monotonic clock. */
export interface Sighting {
  sign?: string;
  since: number;
}

/** The holder's lease in milliseconds, its process id, and a UUID. Other files, such as .DS_Store, are not claims. */
const CLAIM_NAME = /^\d+-\d+-[\da-f-]{36}$/;

const renewalMsOf = (leaseMs: number): number => Math.min(leaseMs / 4, 250);

/** A claim that cannot be seen cannot be seen to be renewed. By default, no refresh holds a lock for more leases. */
const UNSEEN_LEASES = 6;

export interface ClaimOptions {
  leaseMs: number;
  /** Who is to own the folder, if not this process. */
  owner: Owner | undefined;
  /** Runs between tries, and ends them by rejecting. */
  wait(): Promise<unknown>;
  /** A caller that may give up and come again passes the same one, or it might never watch a dead claim for long enough. */
  sighting?: Sighting;
}

/** Resolves once the folder is this caller's alone. */
export async function claim(folder: string, options: ClaimOptions): Promise<Claim> {
  const { leaseMs, owner, wait, sighting = { since: 0 } } = options;
  for (let denials = 0; ; await wait()) {
    try {
      const won = (await isVacant(folder, sighting)) && (await contend(folder, leaseMs, owner));
      if (won) return won;
    } catch (error) {
      if (codeOf(error) !== 'EACCES') throw error;
      const stats = await lstat(folder).catch(ignore);
      if (stats && stats.uid !== process.geteuid?.()) await clearForeign(folder, stats, leaseMs, sighting);
      // Root may just have handed the folder over, or removed it.
      else if (++denials > 3) throw error;
    }
  }
}

/**
 * Gets another user's folder out of the way: root's, from an earlier release or from a kill before it was handed over.
 * One that is not empty can only be renamed. All waiters choose the same name, so a second rename fails, and cannot
 * take the next folder with it.
 */
async function clearForeign(folder: string, stats: Stats, leaseMs: number, sighting: Sighting): Promise<void> {
  const unlessOvertaken = unless('ENOENT', 'ENOTEMPTY', 'EEXIST');
  const sign = `${stats.ino}-${Math.floor(stats.mtimeMs)}`;
  if (sighting.sign !== sign) Object.assign(sighting, { sign, since: performance.now() });
  if (hasLapsed(UNSEEN_LEASES * leaseMs, Date.now() - stats.mtimeMs, performance.now() - sighting.since)) {
    await rename(folder, `${folder}.abandoned-${sign}`).catch(unlessOvertaken);
  } else await rmdir(folder).catch(unlessOvertaken);
}

async function claimsIn(folder: string): Promise<string[]> {
  const names = (await patiently(() => readdir(folder)).catch(unless('ENOENT'))) ?? [];
  return names.filter((name) => CLAIM_NAME.test(name));
}

/** Removes the claims whose lease has run out, and tells whether that leaves none. */
async function isVacant(folder: string, sighting: Sighting): Promise<boolean> {
  for (const name of await claimsIn(folder)) {
    const path = join(folder, name);
    // Read before the file is, so that a waiter's own freeze does not count against the holder.
    const now = { wall: Date.now(), monotonic: performance.now() };
    const modifiedAt = (await patiently(() => stat(path)).catch(unless('ENOENT')))?.mtimeMs;
    if (modifiedAt === undefined) continue;
    const sign = `${name} ${modifiedAt}`;
    if (sighting.sign !== sign) {
      Object.assign(sighting, { sign, since: performance.now() });
      return false;
    }
    if (!hasLapsed(Number.parseInt(name, 10), now.wall - modifiedAt, now.monotonic - sighting.since)) return false;
    await patiently(() => unlink(path)).catch(unless('ENOENT'));
  }
  return true;
}

/**
 * The wall clock alone cannot tell. Set forward, or after the host has slept, it makes a live claim look old, so that
 * must also be seen to miss its renewals. Set back, it makes a dead claim look new.
 */
const hasLapsed = (leaseMs: number, ageMs: number, seenUnchangedMs: number): boolean =>
  seenUnchangedMs >= (ageMs >= leaseMs ? 3 * renewalMsOf(leaseMs) : leaseMs);

async function contend(folder: string, leaseMs: number, owner: Owner | undefined): Promise<Claim | undefined> {
  const name = `${leaseMs}-${process.pid}-${randomUUID()}`;
  const path = join(folder, name);
  await makeFolder(folder, owner);
  // The last holder may just have removed the folder.
  const file = await patiently(() => open(path, 'wx', 0o600)).catch(unless('ENOENT'));
  if (!file) return undefined;

  const renewal = setInterval(() => file.utimes(new Date(), new Date()).catch(ignore), renewalMsOf(leaseMs));
  // Under jsdom, and in Electron's pages, a timer is a number.
  if (isObject(renewal)) renewal.unref?.();
  async function release(): Promise<void> {
    clearInterval(renewal);
    await file?.close().catch(ignore);
    await patiently(() => unlink(path)).catch(unless('ENOENT'));
    // This fails, as it should, if the folder holds another's claim.
    await rmdir(folder).catch(ignore);
  }

  let hasWon = false;
  try {
    const claims = await claimsIn(folder);
    hasWon = claims.length === 1 && claims[0] === name;
    return hasWon ? { path, file, release } : undefined;
  } finally {
    if (!hasWon) await release();
  }
}
