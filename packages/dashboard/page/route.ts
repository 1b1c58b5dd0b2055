import { useEffect, useState } from 'preact/hooks'
import type { State } from '../src/views.js'
import { toSearch } from './server.js'

/** Where the reader is. It stands after the #, so a link to any view can be shared. */
export type Route = {
  queue?: string
  state?: State
  job?: string
  text?: string
  error?: string
  after?: string
}

export const linkTo = (route: Route): string => `#${toSearch(route)}`

const current = (): Route => Object.fromEntries(new URLSearchParams(location.hash.slice(1)))

export function useRoute(): Route {
  const [route, setRoute] = useState(current)
  useEffect(() => {
    const onChange = (): void => setRoute(current())
    addEventListener('hashchange', onChange)
    onChange()
    return () => removeEventListener('hashchange', onChange)
  }, [])
  return route
}
