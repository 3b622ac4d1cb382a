import Link from 'next/link'
import type { ReactNode } from 'react'
import { Hydrated } from './hydrated'
import { ThemeButton } from './theme-button'

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <Link href="/docs/2">Next document</Link>
        <ThemeButton />
        {children}
        <Hydrated />
      </body>
    </html>
  )
}
