import { AsirError, type ValidationIssue } from '../base/asir-error.js'
import { callName } from '../message/identity.js'
import type { Middleware } from '../message/message.js'
import { asOwnRefusal, refusal } from '../message/status-error.js'
import { formatPath } from '../values/fields.js'
import { valuesIfUnsafe } from '../values/footprint.js'
import { checkReads } from './metered.js'
import { type MethodOf, scopeOf } from './scope.js'

interface SchemaIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[]
}

type Checked = { readonly value?: unknown; readonly issues?: readonly SchemaIssue[] }

/** The part of Standard Schema that is used here. Zod, Valibot and ArkType have it. */
export interface StandardSchema {
  readonly '~standard': { readonly validate: (value: unknown) => Checked | Promise<Checked> }
}

/** A schema for each argument, or one for the array of all. */
export type ArgumentSchemas = StandardSchema | readonly StandardSchema[]

const MOST_ISSUES = 100

const isSchema = (value: unknown): value is StandardSchema =>
  typeof (value as StandardSchema | undefined)?.['~standard']?.validate === 'function'

// Standard Schema marks a failure by having `issues`, even with none in the list.
const UNEXPLAINED: readonly SchemaIssue[] = [{ message: 'The schema refused it' }]

function located({ issues }: Checked, ...under: number[]): ValidationIssue[] {
  if (!issues) return []
  return Array.from((issues.length > 0 ? issues : UNEXPLAINED).slice(0, MOST_ISSUES), ({ message, path }) => {
    const keys = Array.from(path ?? [], (step) => (typeof step === 'object' ? step.key : step))
    return {
      path: formatPath([
        'arguments',
        ...under,
        ...keys.map((key) => (typeof key === 'number' ? key : String(key))),
      ]),
      message,
    }
  })
}

async function check(schemas: ArgumentSchemas, args: unknown[]): Promise<[unknown[], ValidationIssue[]]> {
  if (isSchema(schemas)) {
    const checked = await schemas['~standard'].validate(args)
    return [Array.isArray(checked.value) ? checked.value : args, located(checked)]
  }
  const all = await Promise.all(schemas.map((schema, index) => schema['~standard'].validate(args[index])))
  const issues = all.flatMap((checked, index) => located(checked, index))
  if (args.slice(schemas.length).some((extra) => extra !== undefined))
    issues.push({ path: `arguments[${schemas.length}]`, message: 'The method takes no more arguments' })
  return [all.map(({ value }) => value), issues]
}

/** Checks the arguments of a service's methods, on either end. The method gets what the schemas give. */
export function validate<Target extends object>(
  target: Target,
  schemas: { readonly [Method in MethodOf<Target>]?: ArgumentSchemas },
): Middleware {
  const byMethod = new Map(Object.entries(schemas ?? {}) as [string, ArgumentSchemas][])
  const { name, covers } = scopeOf('validate', target, [...byMethod.keys()])
  if (!schemas) throw new AsirError('invalid', `validate takes ${name}, and then its schemas by method`)
  for (const [method, given] of byMethod) {
    if (![given].flat().every(isSchema))
      throw new AsirError(
        'invalid',
        `The schemas for ${name}.${method} must be Standard Schemas, as from Zod or Valibot`,
      )
  }
  return async (message, next) => {
    const given = covers(message) ? byMethod.get(message.selector) : undefined
    if (!given) return next(message)
    const values = message.arguments.reduce<number>((most, each) => Math.max(most, valuesIfUnsafe(each)), 0)
    if (values > 0)
      await checkReads(message.arguments, values, (view) => check(given, view)).catch((error) => {
        throw asOwnRefusal(error)
      })
    const [args, issues] = await check(given, message.arguments)
    if (issues.length === 0) return next({ ...message, arguments: args })
    const list = issues.slice(0, 5).map(({ path, message: text }) => `${path}: ${text}`)
    throw refusal('invalid', `${callName(message)} was refused: ${list.join('; ')}`, { issues })
  }
}
