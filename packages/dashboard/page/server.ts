import { useEffect, useState } from 'preact/hooks'

export type Query = Record<string, string | number | undefined>

export interface Live<View> {
  readonly view?: View
  readonly error?: string
  /** The server has answered that there is no such thing. */
  readonly isGone?: boolean
  /** An answer is overdue. */
  readonly isLate?: boolean
}

const EVERY = 2000
const LATE = 4000
const PATIENCE = 30_000
const changes = new EventTarget()

export function toSearch(query: Query): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== '')
  return String(new URLSearchParams(given.map(([name, value]) => [name, String(value)])))
}

async function ask<View>(search: string, init: RequestInit): Promise<View> {
  // Not a relative address, which would carry a password that the page's own may hold.
  const response = await fetch(`${location.origin}${location.pathname}?${search}`, {
    ...init,
    headers: { 'x-asir-dashboard': '1' },
  }).catch(() => {
    throw new Error('The dashboard’s server does not answer.')
  })
  const isJson = response.headers.get('content-type')?.startsWith('application/json')
  if (response.ok && isJson) return response.json()
  const isOwn = response.headers.get('content-type')?.startsWith('text/plain')
  const text = isOwn
    ? await response.text()
    : `The server answered ${response.status} with another page. Reload this one.`
  throw Object.assign(new Error(text), { status: response.status })
}

/** Gives how many it changed. Everything on the page is then read again. */
export async function act(query: Query): Promise<number> {
  try {
    return (await ask<{ changed: number }>(toSearch(query), { method: 'POST' })).changed
  } finally {
    changes.dispatchEvent(new Event('change'))
  }
}

/** Keeps asking while the page can be seen, and less often the longer an answer takes. */
export function useLive<View>(query: Query): Live<View> {
  const search = toSearch(query)
  const [state, setState] = useState<Live<View> & { search?: string }>({})
  useEffect(() => {
    let timer: number | undefined
    let asking: AbortController | undefined
    function stop(): void {
      clearTimeout(timer)
      asking?.abort()
      asking = undefined
    }
    async function refresh(): Promise<void> {
      stop()
      const [own, started] = [new AbortController(), performance.now()]
      asking = own
      timer = setTimeout(() => {
        setState((last) => ({ ...last, isLate: true }))
        timer = setTimeout(() => own.abort(), PATIENCE)
      }, LATE)
      const next: Live<View> = await ask<View>(search, { signal: own.signal }).then(
        (view) => ({ view }),
        (error) => ({ error: error.message, isGone: error.status === 404 }),
      )
      if (asking !== own) return
      setState((last) => ({
        view: last.search === search && !next.isGone ? last.view : undefined,
        ...next,
        search,
      }))
      clearTimeout(timer)
      if (!document.hidden)
        timer = setTimeout(refresh, Math.min(Math.max(EVERY, 3 * (performance.now() - started)), 10_000))
    }
    const onVisible = (): unknown => document.hidden || refresh()
    changes.addEventListener('change', refresh)
    document.addEventListener('visibilitychange', onVisible)
    void refresh()
    return () => {
      stop()
      changes.removeEventListener('change', refresh)
      document.removeEventListener('visibilitychange', onVisible)
    }
  }, [search])
  return state.search === search ? state : {}
}
