import { AsirError, type AsirErrorCode, wrapError } from '../base/asir-error.js'
import { LIMITS, numberOption } from '../base/options.js'
import type { Payload } from '../base/payload.js'
import { type FlattenOptions, flatten, LARGE_TREE } from '../values/flatten.js'
import { revive } from '../values/revive.js'
import { type Tree, type TreeFormat, treeDepth } from '../values/tree.js'
import type { Coder, CoderStages } from './coder.js'

/** The options that every coder of values takes, such as `json`. */
export interface ValueCoderOptions {
  /** Levels of nesting in a value. Default 256. */
  maxDepth?: number
}

/** A format that holds JSON's types. */
export interface ValueFormat<Output extends Payload> extends Omit<TreeFormat, 'maxDepth'> {
  name: string
  write(tree: Tree): Output
  /** Gives a new tree that shares no node. A parser should stop at `maxTreeDepth` levels. */
  read(payload: Payload, maxTreeDepth: number): unknown
}

/** Makes a coder of the whole value model from a format that holds only JSON's types. */
export function valueCoder<Output extends Payload>(
  format: ValueFormat<Output>,
  options: ValueCoderOptions = {},
): Coder<unknown, Output> {
  const { name, bytes, keeps } = format
  const maxDepth = numberOption('maxDepth', options.maxDepth, LIMITS.maxDepth)
  const treeFormat: FlattenOptions = { bytes, keeps, maxDepth, borrowFrom: LARGE_TREE }
  // A lower limit is checked for each value instead, so that one deep call does not fail the others in its frame.
  const readDepth = treeDepth(Math.max(maxDepth, LIMITS.maxDepth))
  const failure = (cause: unknown, code: AsirErrorCode): AsirError => {
    if (cause instanceof AsirError && cause.code !== code) return cause
    return wrapError(cause, code, `${name}() cannot ${code} the payload`)
  }
  const stages: CoderStages<Output> = {
    flatten: (value, envelope) => flatten(value, treeFormat, envelope),
    revive: (tree, envelope) => revive(tree, maxDepth, envelope),
    write(tree) {
      try {
        return format.write(tree)
      } catch (cause) {
        throw failure(cause, 'encode')
      }
    },
    read(payload) {
      try {
        return format.read(payload, readDepth)
      } catch (cause) {
        throw failure(cause, 'decode')
      }
    },
  }
  return {
    name,
    decodesAnyPayload: true,
    stages,
    encode: (value) => stages.write(stages.flatten(value).tree),
    decode: (payload) => stages.revive(stages.read(payload)),
  }
}
