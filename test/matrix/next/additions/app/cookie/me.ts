import { headers } from 'next/headers';

export async function whoAmI() {
  const authorization = (await headers()).get('authorization');
  if (!authorization) return 'nobody';
  const response = await fetch(`${process.env.API_URL}/me`, { headers: { authorization } });
  return response.ok ? (await response.json()).sub : 'refused';
}
