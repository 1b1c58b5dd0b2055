import { AsirError } from '../base/asir-error.js'
import { quote } from '../base/options.js'
import type { CallSite, Message, Middleware, Result } from '../message/message.js'
import { logging } from './logging.js'

type Step = (message: Message) => Promise<Result | undefined>

/** A `use` option as a list. */
export function middlewareList(use: Middleware | readonly Middleware[] | undefined): readonly Middleware[] {
  const list = [use ?? []].flat()
  const wrong = list.findIndex((middleware) => typeof middleware !== 'function')
  if (wrong >= 0)
    throw new AsirError('invalid', `use[${wrong}] must be a middleware function, not ${quote(list[wrong])}`)
  return list
}

/** What `ASIR_DEBUG=1` puts in front of every client and server. */
export function debugMiddleware(end: 'client' | 'server'): Middleware[] {
  const setting = globalThis.process?.env?.ASIR_DEBUG
  return setting && setting !== '0' && setting !== 'false' ? [logging({ label: end })] : []
}

/** Runs `message` through the middleware, first to last, and then through `last`. */
export function runMiddleware(
  list: readonly Middleware[],
  message: Message,
  last: Step,
  site?: CallSite,
  index = 0,
): ReturnType<Step> {
  const middleware = list[index]
  if (middleware === undefined) return last(message)
  return middleware(
    message,
    async (passed = message) => runMiddleware(list, passed, last, site, index + 1),
    site,
  )
}
