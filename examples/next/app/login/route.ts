export { startLogin as GET } from '@/auth';
