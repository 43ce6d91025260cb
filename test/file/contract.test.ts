import { fileStore } from 'bearerkit/file';
import { describeStoreContract } from '../stores/contract.ts';
import { importReleased } from '../support/released.ts';
import { scratch } from './scratch.ts';

async function open() {
  const { path } = await scratch();
  return [fileStore({ path }), fileStore({ path })];
}

// It signals a change only while it waits for the lock, which file-store.test.ts shows.
describeStoreContract('fileStore', open, { hasWatch: false });

async function openBesideReleased() {
  const { path } = await scratch();
  return [fileStore({ path }), (await importReleased('file')).fileStore({ path })];
}

describeStoreContract('fileStore, beside the last release,', openBesideReleased, { hasWatch: false });
