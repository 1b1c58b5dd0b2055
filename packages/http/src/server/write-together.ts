import { realTime } from '@asir/core'
import { keepContext } from '@asir/core/driver'
import { immediatesAreFaked } from '../immediates.js'

// With slow methods a turn of the event loop is long, and an answer should not wait for all the others.
const LONGEST_WAIT = 2

/** A logger or a tracer may have wrapped the response, and must not see the request whose turn it happens to be. */
function inOwnContext(write: () => void): () => void {
  const inRequest = keepContext()
  return () => inRequest(write)
}

const waiting: (() => void)[] = []
let isTurnOpen = false
let since = 0

export function writeWaiting(): void {
  for (const write of waiting.splice(0)) write()
}

function endTurn(): void {
  isTurnOpen = false
  writeWaiting()
}

/**
 * Runs the first write of a turn of the event loop at once, and the others together at its end. A busy server is faster
 * when it does not switch between its own work and the kernel's for each request.
 */
export function writeTogether(write: () => void): void {
  if (isTurnOpen) {
    if (waiting.push(inOwnContext(write)) === 1) since = realTime.now()
    else if (realTime.now() - since > LONGEST_WAIT) writeWaiting()
    return
  }
  write()
  if (immediatesAreFaked()) return
  isTurnOpen = true
  setImmediate(endTurn)
}
