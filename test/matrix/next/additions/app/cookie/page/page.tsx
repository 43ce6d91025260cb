import { whoAmI } from '../me.ts';

export default async function Page() {
  return <p>{`I am ${await whoAmI()}`}</p>;
}
