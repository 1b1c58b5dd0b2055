import { AsirError } from '../base/asir-error.js'
import { quote } from '../base/options.js'
import { warnOnce } from '../base/warn.js'
import type { CallSite, Message, Middleware, Result } from '../message/message.js'

type Step = (message: Message) => Promise<Result | undefined>

/** A `use` option as a list. */
export function middlewareList(use: Middleware | readonly Middleware[] | undefined): readonly Middleware[] {
  const list = [use ?? []].flat()
  const wrong = list.findIndex((middleware) => typeof middleware !== 'function')
  if (wrong >= 0)
    throw new AsirError('invalid', `use[${wrong}] must be a middleware function, not ${quote(list[wrong])}`)
  return list
}

const FORGOT = 'a middleware called next() and dropped its Result; write return next()'

/** Runs `message` through the middleware, first to last, and then through `last`. */
export async function runMiddleware(
  list: readonly Middleware[],
  message: Message,
  last: Step,
  site?: CallSite,
  index = 0,
): ReturnType<Step> {
  const middleware = list[index]
  if (middleware === undefined) return last(message)
  let passedOn: ReturnType<Step> | undefined
  let inner: Result | undefined
  const result = await middleware(
    message,
    (passed = message) => {
      passedOn = runMiddleware(list, passed, last, site, index + 1)
      // If `next()` failed and the middleware returns nothing, it has caught the failure on purpose.
      passedOn.then(
        (outcome) => {
          inner = outcome
        },
        () => {
          passedOn = undefined
        },
      )
      return passedOn
    },
    site,
  )
  const dropped = Object(result) !== result || result === inner?.result ? await passedOn : undefined
  if (dropped === undefined) return result
  // A one-way call only gets a warning, because failing a job that has run would run it again.
  if (!message.oneWay) throw new AsirError('invalid', FORGOT, { mayHaveRun: true })
  warnOnce(FORGOT, FORGOT)
  return dropped
}
