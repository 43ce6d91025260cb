// One run under sudo must leave nothing behind that the user can no longer read or remove.
import { lchown, mkdir, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { ignore } from '@bearerkit/core';
import { codeOf, patiently, unless } from './error-codes.ts';

export interface Owner {
  uid: number;
  gid: number;
}

/**
 * To whom root hands what it makes for a record: the file's owner, or before there is a file, the user who ran sudo, if
 * the place is theirs. Nobody else gets to read root's tokens just for owning a folder.
 */
export async function ownerFor(path: string): Promise<Owner | undefined> {
  if (process.geteuid?.() !== 0) return undefined;
  const file = await stat(path).catch(ignore);
  if (file || !process.env.SUDO_UID) return file;
  const place = await nearestAbove(path);
  return place?.uid === Number(process.env.SUDO_UID) ? place : undefined;
}

async function nearestAbove(path: string): Promise<Owner | undefined> {
  const parent = dirname(path);
  return parent === path ? undefined : stat(parent).catch(() => nearestAbove(parent));
}

/** Makes a folder and the missing ones above it, for their owner alone. */
export async function makeFolder(path: string, owner: Owner | undefined): Promise<void> {
  const make = async (): Promise<void> => {
    await patiently(() => mkdir(path, { mode: 0o700 }));
    if (owner) await lchown(path, owner.uid, owner.gid).catch(ignore);
  };
  try {
    await make();
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return;
    if (codeOf(error) !== 'ENOENT' || dirname(path) === path) throw error;
    await makeFolder(dirname(path), owner);
    await make().catch(unless('EEXIST'));
  }
}
