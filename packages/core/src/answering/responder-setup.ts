import type { Coder } from '../coders/coder.js'
import type { BatchCodec } from '../encoding/batch-codec.js'
import type { MessageCodec } from '../encoding/message-codec.js'
import type { FlowSettings } from '../multiplexing/stream-options.js'
import type { Handler, ListenOptions, Reserve } from '../transport/transport.js'
import type { HeldCalls } from './held-calls.js'

/** What all of one server's responders share. */
export interface Setup {
  readonly handler: Handler
  readonly reserve: Reserve | undefined
  readonly yields: ListenOptions['yields']
  readonly defersUpload: ListenOptions['defersUpload']
  readonly streamSettings: FlowSettings
  readonly trustWrites: boolean
  readonly isCrowded: (() => boolean) | undefined
  readonly held: HeldCalls
  readonly calls: BatchCodec
  readonly results: BatchCodec
  /** For a caller that reads tables. */
  readonly tabledResults: BatchCodec
  readonly resultCoder: Coder
  readonly records: MessageCodec
  readonly maxCalls: number
  readonly maxBuffered: number
}
