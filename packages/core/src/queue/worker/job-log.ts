import { type Payload, toBytes } from '../../base/payload.js'
import type { BasicMessageCodec } from '../../encoding/message-codec.js'
import { encodeValue, toEntry } from '../handles/history.js'
import type { Job, Journals } from './job-types.js'

const MOST_VALUES = 1000
const MOST_BYTES = 1_000_000
const IS_FULL = `The log is full, at ${MOST_VALUES} values or 1 MB, and later values were dropped`

/** What one run adds to its job's log. The limits hold for all the job's runs together. */
export class JobLog {
  /** Resolves once each value so far is stored, or could not be. */
  written: Promise<void> = Promise.resolve()
  readonly #job: Job
  readonly #journals: Journals
  readonly #codec: BasicMessageCodec
  /** This run's own values, so that those which wait for the broker have a limit too. */
  readonly #own = { values: 0, bytes: 0 }
  readonly #earlier: Promise<{ values: number; bytes: number; isFull: boolean }>

  constructor(job: Job, journals: Journals, codec: BasicMessageCodec) {
    this.#job = job
    this.#journals = journals
    this.#codec = codec
    this.#earlier = journals.read(job).then(
      (entries) => this.#measure(entries),
      // The worker's own loops report an outage.
      () => this.#measure([]),
    )
  }

  add(value: unknown, at: Date): Promise<void> {
    const own = this.#own
    if (own.values > MOST_VALUES || own.bytes > MOST_BYTES) return this.written
    const payload = this.#encode(value, at)
    own.values++
    own.bytes += toBytes(payload).length
    const { values, bytes } = own
    const write = this.#earlier.then((earlier) => {
      if (earlier.isFull) return undefined
      earlier.isFull = earlier.values + values > MOST_VALUES || earlier.bytes + bytes > MOST_BYTES
      return this.#journals.append(this.#job, {
        entries: [earlier.isFull ? this.#encode(IS_FULL, at) : payload],
      })
    })
    this.written = Promise.allSettled([this.written, write]).then(() => {})
    return this.written
  }

  #encode(value: unknown, at: Date): Payload {
    return encodeValue(this.#codec, { kind: 'log', value, at })
  }

  #measure(entries: readonly Payload[]): { values: number; bytes: number; isFull: boolean } {
    const size = { values: 0, bytes: 0, isFull: false }
    for (const payload of entries) {
      const { kind, value } = toEntry(this.#codec, payload)
      if (kind !== 'log') continue
      size.values++
      size.bytes += toBytes(payload).length
      size.isFull = value === IS_FULL
    }
    return size
  }
}
