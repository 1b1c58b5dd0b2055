import { type Dispatcher, getGlobalDispatcher } from 'undici'
import type { PostEvents } from './poster.js'

function own(dispatcher: object, name: string): unknown {
  const key = Object.getOwnPropertySymbols(dispatcher).find((symbol) => symbol.description === name)
  return key && Reflect.get(dispatcher, key)
}

/** undici has no way to ask. Whatever does not look like its bare Agent is taken for the program's choice. */
function isBare(dispatcher: Dispatcher): boolean {
  const options = own(dispatcher, 'options')
  return (
    dispatcher.constructor.name === 'Agent' &&
    dispatcher.dispatch === Object.getPrototypeOf(dispatcher).dispatch &&
    (own(dispatcher, 'factory') as { name?: string } | undefined)?.name === 'defaultFactory' &&
    typeof options === 'object' &&
    Object.values(options ?? {}).every((value) => value === undefined || value === Number.POSITIVE_INFINITY)
  )
}

/** The dispatcher that the program has set for `fetch`, such as a proxy's, if it has set one. */
export function chosenDispatcher(): Dispatcher | undefined {
  const dispatcher = getGlobalDispatcher()
  return isBare(dispatcher) ? undefined : dispatcher
}

/** The older form of a handler, since the dispatcher may come from an older undici. `onStart` gets a way to abort. */
export function olderHandler(
  events: PostEvents,
  onStart: (abort: (reason: Error) => void) => void,
): Dispatcher.DispatchHandler {
  return {
    onConnect: onStart,
    onHeaders(status, raw) {
      const words = raw.map(String)
      const at = words.findIndex((word, index) => index % 2 === 0 && word.toLowerCase() === 'content-type')
      if (status >= 200) events.onHead(status, at < 0 ? '' : (words[at + 1] ?? ''))
      return true
    },
    onData(chunk) {
      events.onChunk(chunk)
      return true
    },
    onComplete: () => events.onEnd(),
    onError: (error) => events.onEnd(error),
  }
}
