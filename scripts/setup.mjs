// `npm run setup [part]`: installs one part of the workspace, or all of it.
import { install } from './install.mjs';

install(process.argv[2]);
