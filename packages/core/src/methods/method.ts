import { AsirError } from '../base/asir-error.js'
import { numberOption, quote } from '../base/options.js'
import { BUILDER, DECLARED, type Declared } from '../service/declaration.js'
import { isGeneratorMethod } from '../streams/source.js'
import type { MethodDeclaration, MethodLimits, RouteVerb } from '../transport/served-method.js'
import { type Class, registerUnlessKnown } from '../values/class-registry.js'
import { isSchema, type StandardSchema } from '../values/standard-schema.js'
import type { MethodBuilder } from './builder-types.js'
import { type Body, methodRunner } from './method-runner.js'
import { type Check, checkStep, inputStep, NO_INPUT, type Step } from './steps.js'

type Links = Omit<MethodDeclaration, 'streams'>

const ROUTE = /^(GET|POST|PUT|PATCH|DELETE) (\/[^\s?#]*)$/

function expect(link: string, what: string, given: unknown, isRight: boolean): void {
  if (!isRight) throw new AsirError('invalid', `method.${link} takes ${what}, not ${quote(given)}`)
}

function checkedSchema(link: string, schema: StandardSchema): StandardSchema {
  expect(link, 'a Standard Schema, as from Zod, Valibot or ArkType', schema, isSchema(schema))
  return schema
}

function checkedError(given: Class<Error>): Class<Error> {
  const isClass = typeof given === 'function' && Object(given).prototype instanceof Error
  expect('errors', 'subclasses of Error', given, isClass)
  // So that a caller which has loaded the service gets the class.
  registerUnlessKnown(given)
  return given
}

function lowered(limits: MethodLimits, given: MethodLimits): MethodLimits {
  const names = Object.keys(given ?? {})
  const stray = names.find((name) => name !== 'maxPayload' && name !== 'maxBlobBytes')
  // A misspelt limit that was ignored would be no limit.
  expect('limits', 'maxPayload and maxBlobBytes', stray ?? given, stray === undefined && names.length > 0)
  const lower = Object.entries(given)
    .filter(([, bytes]) => bytes !== undefined)
    .map(([name, bytes]) => [
      name,
      Math.min(numberOption(name, bytes, 0, 0), Reflect.get(limits, name) ?? bytes),
    ])
  return { ...limits, ...Object.fromEntries(lower) }
}

function builder(links: Links, steps: readonly Step[], checksFirst: boolean): unknown {
  const having = (more: Partial<Links>): unknown => builder({ ...links, ...more }, steps, checksFirst)
  return {
    [BUILDER]: true,
    use(check: Check) {
      expect('use', 'a function', check, typeof check === 'function')
      return builder(links, [...steps, checkStep(check)], checksFirst)
    },
    input(schema: StandardSchema) {
      const inputs = [...links.inputs, checkedSchema('input', schema)]
      const step = inputStep(schema, inputs.length === 1)
      return builder({ ...links, inputs }, [...steps, step], checksFirst && steps.length > 0)
    },
    output: (schema: StandardSchema) => having({ output: checkedSchema('output', schema) }),
    errors: (...classes: Class<Error>[]) =>
      having({ errors: [...new Set([...links.errors, ...classes.map(checkedError)])] }),
    progress: () => having({}),
    limits: (limits: MethodLimits) => having({ limits: lowered(links.limits, limits) }),
    describe(description: string) {
      expect('describe', 'text', description, typeof description === 'string')
      return having({ description })
    },
    route(route: string, { cacheControl, ...others }: { cacheControl?: string } = {}) {
      const [, verb, path = ''] = ROUTE.exec(route) ?? []
      expect('route', 'a verb and a path, such as "GET /issues/{id}"', route, verb !== undefined)
      const [stray] = Object.keys(others)
      expect('route', 'only the option cacheControl', stray, stray === undefined)
      if (cacheControl === undefined) return having({ route: { verb: verb as RouteVerb, path } })
      expect(
        'route',
        "a cacheControl that is a header's text, on a GET",
        cacheControl,
        verb === 'GET' && typeof cacheControl === 'string' && /^[ -~]+$/.test(cacheControl),
      )
      return having({ route: { verb: 'GET', path, cacheControl } })
    },
    tool: () => having({ tool: true }),
    run(body: Body) {
      expect('run', 'a function', body, typeof body === 'function')
      const { inputs, errors, limits } = links
      for (const shared of [inputs, errors, limits]) Object.freeze(shared)
      const declared: Declared = {
        declaration: Object.freeze({ ...links, streams: isGeneratorMethod(body) }),
        checksFirst,
      }
      const method = methodRunner(declared, inputs.length > 0 ? steps : [...steps, NO_INPUT], body)
      return Object.defineProperty(method, DECLARED, { value: declared })
    },
  }
}

/** Builds a method whose checks, schemas and types stand in one place: `method.input(schema).run((input, call) => …)`. */
export const method = /* @__PURE__ */ builder(
  { inputs: [], errors: [], limits: {}, tool: false },
  [],
  true,
) as MethodBuilder
