import type { ReactNode } from 'react'
import { Providers } from '../ui/providers'
import './style.css'

export const metadata = { title: 'Teapot issues', icons: 'data:,' }

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <Providers>{children}</Providers>
      </body>
    </html>
  )
}
