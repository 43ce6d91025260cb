import type { ReactNode } from 'react';

export const metadata = { title: 'Example Shop' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body style={{ font: '1rem/1.6 system-ui', margin: '3rem auto', maxWidth: '32rem' }}>
        <h1>Example Shop</h1>
        {children}
      </body>
    </html>
  );
}
