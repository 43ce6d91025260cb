import { api, currentSession } from '@/auth';
import { addOrder } from '../actions.ts';

export default async function Orders() {
  const session = await currentSession();
  const { data } = await api.get<{ id: number; item: string }[]>('/orders', { bearer: { session } });
  return (
    <main>
      <ul>
        {data.map(({ id, item }) => (
          <li key={id}>{item}</li>
        ))}
      </ul>
      <form action={addOrder}>
        <input name="item" aria-label="Item" required /> <button type="submit">Order</button>
      </form>
      <p>
        <a href="/api/orders">As JSON</a> · <a href="/">Home</a>
      </p>
    </main>
  );
}
