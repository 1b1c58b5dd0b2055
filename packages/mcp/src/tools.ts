import { AsirError, type MethodDeclaration, type ServedMethod } from '@asir/core'
import {
  fieldsOf,
  fromPlain,
  type JsonSchema,
  plainNameOf,
  published,
  type Shape,
  shapeOf,
  takesNothing,
} from '@asir/core/plain'
import type { Tool } from '@modelcontextprotocol/server'

/** A method as a tool. */
export interface OfferedTool extends ServedMethod {
  readonly declaration: MethodDeclaration
  readonly listing: Tool
  toArguments(sent: Record<string, unknown>): unknown[]
}

const NO_INPUT: Shape = { root: { type: 'object', properties: {} }, defs: {} }

function describe(shape: Shape, root: JsonSchema, subject: string): Tool['inputSchema'] {
  const { root: schema, defs } = published(
    { ...shape, root },
    subject,
    (part) => part['x-type'] === 'File' && 'a tool has no way to take a file',
  )
  return { ...schema, ...(Object.keys(defs).length > 0 && { $defs: defs }) } as Tool['inputSchema']
}

/** A tool need not describe its result, and older clients take only an object's description. */
function describeOutput({ output }: MethodDeclaration): Tool['outputSchema'] {
  const shape = output && shapeOf([output], 'output')
  const fields = shape && fieldsOf(shape)
  try {
    return fields && !takesNothing(output) ? describe(shape, fields, 'The output') : undefined
  } catch {
    return undefined
  }
}

function toolOf(method: ServedMethod, declaration: MethodDeclaration): OfferedTool {
  const { inputs, description, route, streams } = declaration
  const subject = `${method.service}.${method.name}`
  if (streams) throw new AsirError('invalid', `${subject} gives a stream, which a tool cannot`)
  const shape = inputs.length > 0 ? shapeOf(inputs, 'input') : NO_INPUT
  const fields = fieldsOf(shape)
  // A tool's arguments are always an object.
  const root = fields ?? { type: 'object', properties: { input: shape.root }, required: ['input'] }
  const revive = fromPlain(shape)
  return {
    ...method,
    declaration,
    listing: {
      name: plainNameOf(method),
      description,
      inputSchema: describe(shape, root, `${subject}'s input`),
      outputSchema: describeOutput(declaration),
      annotations: route?.verb === 'GET' ? { readOnlyHint: true } : undefined,
    },
    toArguments: (sent) => (inputs.length > 0 ? [revive(fields ? sent : sent.input)] : []),
  }
}

/** The methods that are marked `tool()`, by their tools' names. Throws `invalid` for one that cannot be a tool. */
export function toolsOf(methods: readonly ServedMethod[]): Map<string, OfferedTool> {
  const tools = new Map<string, OfferedTool>()
  for (const method of methods) {
    if (!method.declaration?.tool) continue
    const tool = toolOf(method, method.declaration)
    const { name } = tool.listing
    const other = tools.get(name)
    if (other)
      throw new AsirError(
        'invalid',
        `${other.service}.${other.name} and ${tool.service}.${tool.name} would both be the tool ${name}`,
      )
    tools.set(name, tool)
  }
  return tools
}
