import type { Result } from '../message/message.js'
import { type StreamEnd, stateOf } from './stream.js'

export type { StreamEnd }

/** For middleware: if the Result is a stream, a promise of how it ends, which never rejects. */
export function streamEnd(result: Result | undefined): Promise<StreamEnd> | undefined {
  return stateOf(result?.result)?.ended
}

/** On a server: if the Result is a stream, a promise that its producer has made its first item or has ended. */
export function streamStart(result: Result | undefined): Promise<unknown> | undefined {
  const state = stateOf(result?.result)
  return state && Promise.race([state.started, state.ended])
}
