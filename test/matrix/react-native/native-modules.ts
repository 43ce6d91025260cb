// Stand-ins for the Java below React Native's XMLHttpRequest, Blob and FileReader, as on Android.
import { randomUUID } from 'node:crypto';

/** `emit` sends an event up to JavaScript. `network` is a fetch; like OkHttp, it follows every redirect. */
export function nativeModules(emit: (event: string, data: unknown[]) => void, network: typeof fetch) {
  const blobs = new Map<string, Buffer>();
  const requests = new Map<number, AbortController>();
  const bytesOf = ({ blobId, offset, size }) => blobs.get(blobId).subarray(offset, offset + size);

  /** Any other object arrives as a map that the native side does not know, and is sent as no body at all. */
  function bodyOf({ string, base64, blob, formData }) {
    if (!formData)
      return string ?? (base64 ? new Blob([Buffer.from(base64, 'base64')]) : blob && new Blob([bytesOf(blob)]));
    const form = new FormData();
    for (const part of formData) form.append(part.fieldName, part.string ?? new Blob([`the file at ${part.uri}`]));
    return form;
  }

  function dataOf(bytes: Buffer, responseType: string) {
    if (responseType !== 'blob') return bytes.toString(responseType === 'base64' ? 'base64' : 'utf8');
    const blobId = randomUUID();
    blobs.set(blobId, bytes);
    return { blobId, offset: 0, size: bytes.length };
  }

  const Networking = {
    async sendRequest(method, url, id, headerList, data, responseType) {
      requests.set(id, new AbortController());
      const { signal } = requests.get(id);
      const headers = new Headers(headerList);
      if (data.formData) headers.delete('content-type');
      try {
        const response = await network(url, { method, headers, body: bodyOf(data), signal });
        emit('didReceiveNetworkResponse', [
          id,
          response.status,
          Object.fromEntries(response.headers),
          response.url || url,
        ]);
        emit('didReceiveNetworkData', [id, dataOf(Buffer.from(await response.arrayBuffer()), responseType)]);
        emit('didCompleteNetworkResponse', [id, null]);
      } catch (error) {
        if (!signal.aborted) emit('didCompleteNetworkResponse', [id, error.message]);
      }
    },
    abortRequest: (id) => requests.get(id)?.abort(),
  };

  const BlobModule = {
    getConstants: () => ({}),
    addNetworkingHandler() {},
    createFromParts(parts, blobId) {
      blobs.set(
        blobId,
        Buffer.concat(parts.map(({ type, data }) => (type === 'blob' ? bytesOf(data) : Buffer.from(data)))),
      );
    },
    release: (blobId) => blobs.delete(blobId),
  };

  const FileReaderModule = {
    readAsText: async (blob) => `${bytesOf(blob)}`,
    readAsDataURL: async (blob) => `data:;base64,${bytesOf(blob).toString('base64')}`,
  };

  return { Networking, BlobModule, FileReaderModule, PlatformConstants: { getConstants: () => ({}) } };
}
