import { indexedDbStore } from 'bearerkit/browser';
import { startApp } from './app.mjs';

const settings = JSON.parse(new URLSearchParams(location.search).get('settings'));
globalThis.app = startApp(settings, indexedDbStore({ name: 'shop' }));
