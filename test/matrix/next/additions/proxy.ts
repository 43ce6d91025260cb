// An app has one proxy, and a build is slow. So the manual's recipe gets the paths under /cookie.
import { proxy as cookieProxy } from './cookie-proxy.ts';
import { proxy as exampleProxy } from './example-proxy.ts';

export const config = { matcher: ['/orders', '/cookie/:path'] };

export const proxy = (request) => (request.nextUrl.pathname === '/orders' ? exampleProxy : cookieProxy)(request);
