import type { Middleware } from '../message/message.js'

/** Takes the place of debug.ts in a page, which has no environment to ask for it. */
export function debugMiddleware(): Middleware[] {
  return []
}
