import { AsirError, type ValidationIssue } from '../base/asir-error.js'
import type { Middleware } from '../message/message.js'
import { isSchema, type StandardSchema } from '../values/standard-schema.js'
import { extraArguments, invalidArguments, located, refuseIfUnsafe } from './schemas.js'
import { type MethodOf, scopeOf } from './scope.js'

/** A schema for each argument, or one for the array of all. */
export type ArgumentSchemas = StandardSchema | readonly StandardSchema[]

async function check(schemas: ArgumentSchemas, args: unknown[]): Promise<[unknown[], ValidationIssue[]]> {
  if (isSchema(schemas)) {
    const checked = await schemas['~standard'].validate(args)
    return [Array.isArray(checked.value) ? checked.value : args, located(checked, 'arguments')]
  }
  const all = await Promise.all(schemas.map((schema, index) => schema['~standard'].validate(args[index])))
  const issues = all.flatMap((checked, index) => located(checked, 'arguments', index))
  return [all.map(({ value }) => value), [...issues, ...extraArguments(args, schemas.length)]]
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
    const trial = refuseIfUnsafe(message.arguments, (view) => check(given, view))
    if (trial) await trial
    const [args, issues] = await check(given, message.arguments)
    if (issues.length === 0) return next({ ...message, arguments: args })
    throw invalidArguments(message, issues)
  }
}
