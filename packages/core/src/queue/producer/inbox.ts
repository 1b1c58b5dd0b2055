import { joinPayloads, type Payload, toText } from '../../base/payload.js'
import type { PendingCall } from '../../calling/pending-calls.js'
import { uniqueId } from '../../message/identity.js'

/** Where one connection's replies wait in a broker. */
export interface Inbox {
  /** Letters, digits and `-`, and unique among all processes. */
  readonly name: string
  /** What a job carries beside its payload, so that even one which cannot be decoded is answered. */
  addressOf(call: PendingCall): string | undefined
  /** Takes what a worker left in the inbox. */
  receive(body: Uint8Array): void
}

export interface ReplyAddress {
  readonly inbox: string
  /** What to leave in the inbox for a job's `reply`. */
  wrap(reply: Payload): Payload
}

const NEWLINE = 10

export function inbox(events: { reply(id: number, payload: Payload): void }): Inbox {
  const name = uniqueId()
  return {
    name,
    addressOf: (call) => (call.oneWay ? undefined : `${name}:${call.id}`),
    receive(body) {
      const lineEnd = body.subarray(0, 17).indexOf(NEWLINE)
      if (lineEnd > 0) events.reply(Number(toText(body.subarray(0, lineEnd))), body.subarray(lineEnd + 1))
    },
  }
}

/** Reads what `addressOf` gave. Anything else is undefined, so that a job cannot aim a worker at another key. */
export function parseReplyAddress(text: unknown): ReplyAddress | undefined {
  const match = typeof text === 'string' ? /^([0-9a-f]{24}-\d{1,16}):(\d{1,16})$/.exec(text) : null
  if (!match) return undefined
  return { inbox: match[1] as string, wrap: (reply) => joinPayloads([`${match[2]}\n`, reply]) }
}
