// Next's middleware. It has its own copy of auth.ts, as pages and route handlers do: only the store joins them.
import { isBearerError } from 'bearerkit';
import { type NextRequest, NextResponse } from 'next/server';
import { api, currentSession } from '@/auth';

export const config = { matcher: '/orders' };

export async function proxy(request: NextRequest) {
  try {
    await api.get('/me', { bearer: { session: await currentSession() } });
    return NextResponse.next();
  } catch (error) {
    // An outage is no reason to ask for a new login.
    if (!isBearerError(error, 'session_ended')) throw error;
    return NextResponse.redirect(new URL('/', request.url), 303);
  }
}
