import { fileStore } from 'bearerkit/file';
import { serveCalls, settings } from '../processes/serve-calls.mjs';
import { startApp } from './app.mjs';

serveCalls(startApp(settings, fileStore({ path: settings.path })));
