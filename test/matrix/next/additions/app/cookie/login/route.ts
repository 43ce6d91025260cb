import { cookies } from 'next/headers';
import { cookieOf } from '@/cookie-proxy';

export async function POST(request) {
  (await cookies()).set(await cookieOf(await request.json()));
  return new Response();
}
