import { AsirError, json, type MethodDeclaration, type ServedMethod } from '@asir/core'
import {
  depthCheck,
  fieldsOf,
  fromPlain,
  type JsonSchema,
  mapSchema,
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

/** Throws `too_large` for arguments that are nested more deeply than any call's may be. */
export const checkDepth: (sent: object) => void = depthCheck(json())

const NO_INPUT: Shape = { root: { type: 'object', properties: {} }, defs: {} }

function describe(shape: Shape, root: JsonSchema, subject: string): Tool['inputSchema'] {
  const { root: schema, defs } = published(
    { ...shape, root },
    subject,
    (part) => part['x-type'] === 'File' && 'a tool has no way to take a file',
  )
  return { ...schema, ...(Object.keys(defs).length > 0 && { $defs: defs }) } as Tool['inputSchema']
}

const STRUCTURE =
  /^(type|properties|required|items|prefixItems|anyOf|allOf|const|enum|title|description|\$ref|x-.*)$/

/**
 * A client checks a result against its schema, and fails a call that has run if it reads a pattern or a format more
 * strictly than the method's own schema did. So only the structure is given.
 */
function structureOf({ oneOf, ...given }: JsonSchema): JsonSchema {
  const isKept = ([keyword, value]: [string, unknown]): boolean =>
    keyword === 'items'
      ? !given.prefixItems
      : STRUCTURE.test(keyword) ||
        (keyword === 'additionalProperties' && value !== false) ||
        (keyword === 'format' && given['x-type'] === 'Date')
  return mapSchema(
    { ...Object.fromEntries(Object.entries(given).filter(isKept)), ...(oneOf && { anyOf: oneOf }) },
    structureOf,
  )
}

/** A tool need not describe its result, and older clients take only an object's description. */
function describeOutput({ output }: MethodDeclaration): Tool['outputSchema'] {
  const shape = output && shapeOf([output], 'output')
  const fields = shape && fieldsOf(shape)
  try {
    if (!fields || takesNothing(output)) return undefined
    const defs = Object.fromEntries(Object.entries(shape.defs).map(([name, def]) => [name, structureOf(def)]))
    return describe({ ...shape, defs }, structureOf(fields), 'The output')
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
  const revive = fromPlain(shape, checkDepth)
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
