import {
  AsirError,
  type Coder,
  checkOptions,
  OPTION_NAMES,
  toText,
  type ValueCoderOptions,
  valueCoder,
} from '@asir/core'
import { checkHeap } from '@asir/core/driver'
import {
  CORE_SCHEMA,
  DEFAULT_SCALAR_STYLE_RULES,
  dump,
  load,
  SCALAR_STYLE,
  type ScalarStyleRule,
  YAMLException,
} from 'js-yaml'

/** In a block of lines, an editor that trims spaces or changes line ends would change the string. */
const keepOnOneLine: ScalarStyleRule = (layout) => {
  if (layout.node.value.includes('\n')) layout.style = SCALAR_STYLE.DOUBLE_QUOTED
}

const { tryLongOrMultilineAsBlock: _, ...otherRules } = DEFAULT_SCALAR_STYLE_RULES
const DUMP = { noRefs: true, lineWidth: -1, scalarStyleRules: [keepOnOneLine, ...Object.values(otherRules)] }

// About the memory that a node takes while js-yaml builds it.
const NODE_BYTES = 400

/** No fewer than the nodes of a document that nests within `maxDepth`. Each ends at one of these marks, or follows a dash. */
function mostNodes(text: string, maxDepth: number): number {
  const count = (mark: string): number => {
    let found = 0
    for (let at = text.indexOf(mark); at !== -1; at = text.indexOf(mark, at + 1)) found++
    return found
  }
  const lines = 1 + count('\n') + count('\r')
  return lines + count(',') + count(']') + count('}') + Math.min(count('- '), lines * maxDepth)
}

function parse(text: string, maxDepth: number): unknown {
  checkHeap(mostNodes(text, maxDepth) * NODE_BYTES)
  try {
    // Shared values have their own tags. Aliases could only blow a small payload up.
    return load(text, { schema: CORE_SCHEMA, maxAliases: 0, maxDepth })
  } catch (cause) {
    if (!(cause instanceof YAMLException)) throw cause
    const where = cause.mark ? ` at line ${cause.mark.line + 1}, column ${cause.mark.column + 1}` : ''
    throw new AsirError(cause.reason.includes('maxDepth') ? 'too_large' : 'decode', cause.reason + where, {
      cause,
    })
  }
}

/** YAML 1.2 text, for logs that a person reads and edits. */
export function yaml(options?: ValueCoderOptions): Coder<unknown, string> {
  checkOptions('yaml', options, OPTION_NAMES.value)
  return valueCoder(
    {
      name: 'yaml',
      keeps: (text) => text.isWellFormed(),
      write: (tree) => dump(tree, DUMP).replace(/\n$/, ''),
      read: (payload, maxDepth) => parse(toText(payload), maxDepth),
    },
    options,
  )
}
