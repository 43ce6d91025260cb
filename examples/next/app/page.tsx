import { currentSession } from '@/auth';
import { signOut } from './actions.ts';

export default async function Home() {
  const { status } = await (await currentSession()).ready();
  // Not a <Link>, whose prefetch would start a login.
  if (status !== 'signed-in') return <a href="/login">Sign in</a>;
  return (
    <form action={signOut}>
      <a href="/orders">Your orders</a> <button type="submit">Sign out</button>
    </form>
  );
}
