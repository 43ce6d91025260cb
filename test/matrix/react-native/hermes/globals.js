// The globals of a React Native app, as far as they can be had without its native side.
import { AbortController } from 'abort-controller/dist/abort-controller';
import { URL, URLSearchParams } from 'react-native/Libraries/Blob/URL';
import FormData from 'react-native/Libraries/Network/FormData';

// The command line's setTimeout ignores the delay, so a clock is built on it that skips ahead whenever all is idle.
const soon = globalThis.setTimeout;
const timers = new Map();
let [now, lastId, isTicking] = [0, 0, false];

function tick(idleTurns) {
  if (idleTurns > 0) return soon(() => tick(idleTurns - 1));
  const [next] = [...timers].sort(([, a], [, b]) => a.time - b.time);
  isTicking = !!next;
  if (!next) return;
  timers.delete(next[0]);
  now = next[1].time;
  next[1].work();
  tick(500);
}

function setTimeout(work, ms = 0) {
  timers.set(++lastId, { work, time: now + ms });
  if (!isTicking) tick(500);
  isTicking = true;
  return lastId;
}

class XMLHttpRequest {
  headers = {};
  onloadend = null;
  open(_method, url) {
    this.responseURL = url;
  }
  setRequestHeader(name, value) {
    this.headers[name.toLowerCase()] = value;
  }
  getAllResponseHeaders() {
    return 'content-type: application/json';
  }
  send(body) {
    const [status, data] = globalThis.answer({ url: this.responseURL, headers: this.headers, body });
    Object.assign(this, { status, responseText: JSON.stringify(data) });
    setTimeout(() => (this.onload ?? this.onloadend)());
  }
}

Object.assign(globalThis, { AbortController, URL, URLSearchParams, FormData, XMLHttpRequest, setTimeout });
Object.assign(globalThis, {
  window: globalThis,
  self: globalThis,
  navigator: { product: 'ReactNative' },
  performance: { now: () => now },
  console: { error: print, warn: print },
  clearTimeout: (id) => timers.delete(id),
  queueMicrotask: (work) => Promise.resolve().then(work),
});
