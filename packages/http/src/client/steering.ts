import { realTime } from '@asir/core'
import { FRAMES, STEERING } from '../content-types.js'
import type { Headers, Poster } from './poster.js'

// An abort that gets no answer would hold a socket, and with it the process.
const ABORT_PATIENCE = 1000

/**
 * Posts a control request: aborts, credits or stops for another request. Rejects unless the server which has that
 * request took them within `timeout` ms.
 */
export function postSteering(
  poster: Poster,
  headers: Headers,
  lines: string,
  patience?: number,
): Promise<void> {
  return new Promise((resolve, reject) => {
    let stopWaiting: (() => void) | undefined
    const abort = poster.post({ ...headers, 'content-type': FRAMES + STEERING }, lines, {
      onSending() {},
      onHead: (status, type) =>
        status < 300 && type.startsWith(FRAMES) ? resolve() : reject(new Error(`HTTP ${status}`)),
      onChunk: () => true,
      onEnd(failure) {
        stopWaiting?.()
        reject(failure)
      },
    })
    const giveUp = (): void => {
      abort()
      reject(new Error('no answer came'))
    }
    if (patience) stopWaiting = realTime.after(patience, giveUp, false)
  })
}

/** With `elsewhere` its connection is then closed, or a balancer of connections would send the next try the same way. */
export function postAborts(
  poster: Poster,
  headers: Headers,
  lines: string,
  elsewhere: boolean,
): Promise<void> {
  return postSteering(
    poster,
    elsewhere ? { ...headers, connection: 'close' } : headers,
    lines,
    ABORT_PATIENCE,
  )
}
