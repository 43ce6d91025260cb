import { ignore, within } from '@bearerkit/core';
import { promisifyRequest, type UseStore } from 'idb-keyval';

// Where records and keys are kept. Every later release must look here, and at this version: older tabs share it.
const DATABASE = 'bearerkit';
const RECORDS = 'sessions';

/** A browser may leave a request unanswered for good. Two such waits fit in the time that a session gives a read. */
const PATIENCE_MS = 2000;

/**
 * Runs transactions on the records, over a connection that is opened on first use, and again whenever it is lost or
 * silent. idb-keyval's own `createStore` would block the database's deletion for as long as the tab is open.
 */
export function connectOnDemand(onLost: () => void): UseStore {
  let connection: Promise<IDBDatabase> | undefined;

  async function open(): Promise<IDBDatabase> {
    const request = indexedDB.open(DATABASE);
    request.onupgradeneeded = () => request.result.createObjectStore(RECORDS);
    const database = await promisifyRequest(request);
    database.onclose = database.onversionchange = () => {
      database.close();
      onLost();
    };
    // Also when it was given up on, or a device on which every open is slow would never get a connection.
    connection = Promise.resolve(database);
    return database;
  }

  async function begin(mode: IDBTransactionMode): Promise<IDBObjectStore> {
    connection ??= open();
    const used = connection;
    try {
      // By default a write may count as done before it is on disk, and a power cut would lose a rotated token.
      const database = await within(PATIENCE_MS, used);
      return database.transaction(RECORDS, mode, { durability: 'strict' }).objectStore(RECORDS);
    } catch (error) {
      if (connection === used) connection = undefined;
      throw error;
    }
  }

  return async (mode, use) => {
    // A closed connection refuses to begin a transaction, and a browser may close one without an event.
    const records = await begin(mode).catch(() => begin(mode));
    const work = use(records);
    // Closing lets a transaction that is only slow finish, and has the next one made on a new connection.
    within(PATIENCE_MS, Promise.resolve(work).catch(ignore)).catch(() => records.transaction.db.close());
    return work;
  };
}
