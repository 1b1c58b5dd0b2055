import type { MethodDeclaration } from '@asir/core'
import { errorNameOf, type JsonSchema, type Route, statusOf } from '@asir/core/plain'
import type { SharedSchemas } from './components.js'

type ErrorClass = MethodDeclaration['errors'][number]

const ISSUE: JsonSchema = {
  type: 'object',
  properties: {
    path: {
      type: 'string',
      description: 'The field, such as tags[1]. It is empty for the input as a whole.',
    },
    keys: { type: 'array', items: { type: ['string', 'number'] }, description: 'The same path, as a list' },
    message: { type: 'string' },
  },
  required: ['path', 'message'],
}

const PROBLEM: JsonSchema = {
  type: 'object',
  description: "An error, as RFC 9457 has it. The error's own fields stand beside these.",
  properties: {
    type: { type: 'string' },
    title: { type: 'string' },
    name: { type: 'string', description: "The error's class" },
    status: { type: 'integer' },
    detail: { type: 'string' },
    issues: { type: 'array', items: ISSUE, description: 'What is wrong with each field of a bad input' },
  },
  required: ['type', 'title', 'name', 'status', 'detail'],
  additionalProperties: true,
}

const REF: JsonSchema = { $ref: '#/$defs/Problem' }

/** Stands for any argument of a constructor, whatever is read from it. */
const ANY_ARGUMENT: unknown = new Proxy(() => {}, {
  get: (_, key) =>
    key === Symbol.toPrimitive ? () => '' : key === Symbol.iterator ? () => [].values() : ANY_ARGUMENT,
  apply: () => ANY_ARGUMENT,
})

/** A status is most often set by the constructor, so an error is made. Undefined if the status depends on its arguments. */
function statusOfClass(given: ErrorClass): number | undefined {
  const Made = given as unknown as new (...args: unknown[]) => { status?: unknown; statusCode?: unknown }
  const statuses = [[], Array(Made.length + 1).fill(ANY_ARGUMENT)].flatMap((args) => {
    try {
      const error = new Made(...args)
      return [error.status, error.statusCode].includes(ANY_ARGUMENT) ? [undefined] : [statusOf(error)]
    } catch {
      return []
    }
  })
  return new Set(statuses).size === 1 ? statuses[0] : undefined
}

/** What a route answers when its call fails. */
export function problemsOf({ declaration, input }: Route, shared: SharedSchemas): Record<string, object> {
  const add = (root: JsonSchema, defs = {}): JsonSchema =>
    shared.add({ root, defs: { Problem: PROBLEM, ...defs } }, 'Problem')
  const causes = new Map<string, Map<string, JsonSchema>>()
  const note = (status: number | string, text: string, schema: JsonSchema): unknown =>
    causes.set(String(status), (causes.get(String(status)) ?? new Map()).set(text, schema))

  if (input) note(400, 'Bad input', add(REF))
  for (const given of declaration.errors) {
    const name = errorNameOf(given)
    const def = `${name.replace(/[^\w.-]/g, '_')}Problem`
    const own = {
      allOf: [REF, { type: 'object', properties: { name: { const: name } }, required: ['name'] }],
    }
    note(statusOfClass(given) ?? 'default', name, add({ $ref: `#/$defs/${def}` }, { [def]: own }))
  }
  note('default', 'Any other refusal or failure', add(REF))

  return Object.fromEntries(
    [...causes].map(([status, each]) => {
      const anyOf = [...each.values()]
      const content = { 'application/problem+json': { schema: anyOf.length === 1 ? anyOf[0] : { anyOf } } }
      return [status, { description: [...each.keys()].join('; '), content }]
    }),
  )
}
