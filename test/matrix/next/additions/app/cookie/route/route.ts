import { whoAmI } from '../me.ts';

export const GET = async () => new Response(`I am ${await whoAmI()}`);
