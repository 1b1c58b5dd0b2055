import { LIMITS } from '../base/options.js'
import { toText } from '../base/payload.js'
import { frameParts } from './frame.js'

/** The handshake that a caller sends before its first call, with its limits and features. */
export interface Greeting {
  /** The id of its limit on calls, which nested calls carry. */
  readonly id: string
  /** The calls that it has out at once. */
  readonly window: number
  /** It wants a heartbeat this often, in ms. On a stream it sends one as often. */
  readonly beat?: number
  /** Its `maxPayload`, where that is so low that results which share a frame could pass it together. */
  readonly payload?: number
  /** It reads Results that are streams or hold Blobs. */
  readonly streams?: boolean
  /** It reads tables, and writes them once the server says that it does too. */
  readonly tables?: boolean
}

/** A peer counts as silent after this many heartbeats. */
export const BEATS = 5

const SHORTEST_BEAT = 10
const LONGEST_GREETING = 1024

/**
 * Writes a caller's handshake. It is framed as an abort of no call, the one frame that the first release takes and
 * ignores.
 */
export function writeGreeting(caller: {
  id: string
  window: number
  silenceTimeout: number
  maxPayload: number
  streams?: boolean
  tables?: boolean
}): string {
  const beat = Math.floor(caller.silenceTimeout / BEATS)
  const said: Greeting = {
    id: caller.id,
    window: Math.min(caller.window, 2 ** 31),
    beat: beat < 2 ** 31 ? beat : undefined,
    payload: caller.maxPayload < LIMITS.maxPayload ? caller.maxPayload : undefined,
    streams: caller.streams,
    tables: caller.tables,
  }
  return frameParts(JSON.stringify(said), 'abort=')[0] as string
}

/** Undefined for anything else. Fields that a later release adds are ignored. */
export function readGreeting(payload: Uint8Array): Greeting | undefined {
  if (payload.length > LONGEST_GREETING) return undefined
  try {
    const { id, window, beat, payload: limit, streams, tables } = JSON.parse(toText(payload))
    if (typeof id !== 'string' || id.length > 32 || typeof window !== 'number') return undefined
    return {
      id,
      window,
      beat: typeof beat === 'number' ? Math.max(beat, SHORTEST_BEAT) : undefined,
      payload: typeof limit === 'number' ? limit : undefined,
      streams: streams === true,
      tables: tables === true,
    }
  } catch {
    return undefined
  }
}
