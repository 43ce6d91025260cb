import { isBearerError } from 'bearerkit';
import { finishLogin } from '@/auth';

export async function GET(request: Request) {
  try {
    await finishLogin(request);
  } catch (error) {
    // Next's redirect passes through here too.
    if (!isBearerError(error, 'oauth_failed')) throw error;
    return new Response(`The login failed (${error.reason}). Go back and try again.`, { status: 400 });
  }
}
