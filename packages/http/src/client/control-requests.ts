import { realTime } from '@asir/core'
import { CONTROL, FRAMES } from '../content-types.js'
import type { Headers, HttpClient } from './http-client.js'

// An abort that gets no answer would hold a socket, and with it the process.
const ABORT_TIMEOUT = 1000

/**
 * Posts a control request: aborts, credits or stops for another request. Rejects unless the server which has that
 * request took them within `timeout` ms.
 */
export function postControl(
  client: HttpClient,
  headers: Headers,
  lines: string,
  timeout?: number,
): Promise<void> {
  return new Promise((resolve, reject) => {
    let stopWaiting: (() => void) | undefined
    const abort = client.post({ ...headers, 'content-type': FRAMES + CONTROL }, lines, {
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
    if (timeout) stopWaiting = realTime.after(timeout, giveUp, false)
  })
}

/** With `elsewhere` its connection is then closed, or a balancer of connections would send the next try the same way. */
export function postAborts(
  client: HttpClient,
  headers: Headers,
  lines: string,
  elsewhere: boolean,
): Promise<void> {
  return postControl(client, elsewhere ? { ...headers, connection: 'close' } : headers, lines, ABORT_TIMEOUT)
}
