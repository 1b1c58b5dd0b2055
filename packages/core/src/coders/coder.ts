import type { Payload } from '../base/payload.js'
import type { Flattened } from '../values/flatten.js'
import type { Envelope, Tree } from '../values/tree.js'

/** Turns a value into something that travels, and back. Both ways are synchronous and keep no state. */
export interface Coder<Input = unknown, Output = Payload> {
  encode: (value: Input) => Output
  decode(encoded: Output): Input
  /** For error messages. */
  readonly name?: string
  /**
   * Declares that `decode` takes text and bytes alike. Otherwise ASIR learns which of them the coder writes by
   * encoding one sample, and hands `decode` that kind.
   */
  readonly decodesAnyPayload?: boolean
  /** The other end handles one message a frame and answers in order, as the Ruby original does. */
  readonly sequential?: boolean
  /** Set by `valueCoder`. Without it each call gets a frame of its own. */
  readonly stages?: CoderStages<Output>
}

/** `encode` and `decode` in two halves, so that each call is captured, and fails, alone while many share a payload. */
export interface CoderStages<Output = Payload> {
  /** Another coder follows it, such as a signature, so a stream's bytes must not travel around it. */
  readonly chained?: boolean
  flatten(value: unknown, envelope?: Envelope): Flattened
  write(tree: Tree): Output
  read(encoded: Output): unknown
  revive(tree: unknown, envelope?: Envelope): unknown
}
