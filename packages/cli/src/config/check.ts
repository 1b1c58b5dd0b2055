import { quote } from '@asir/core'
import { UsageError, unknownName } from '../errors.js'
import type { Config, Entry } from './config.js'

type Rule = readonly [wanted: string, allows: (value: unknown) => boolean]

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
const isFunction = (value: unknown): boolean => typeof value === 'function'
export const isTransport = (value: unknown): boolean => isObject(value) && isFunction(value.send)
const atLeast = (least: number): Rule => [
  `a number from ${least}`,
  (value) => typeof value === 'number' && value >= least,
]

const FUNCTION: Rule = ['a function', isFunction]
const OBJECT: Rule = ['an object', isObject]
const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean']
const PATH: Rule = ['a path', (value) => typeof value === 'string' && value !== '']
const PATHS: Rule = ['an array of paths', (value) => Array.isArray(value) && value.every(PATH[1])]
const WORKER: Record<string, Rule> = {
  services: [
    'an array or an object of services, or a function that gives one',
    (value) => Array.isArray(value) || isObject(value) || isFunction(value),
  ],
  processes: [
    'a whole number from 1 to 1024',
    (value) => Number.isInteger(value) && Number(value) >= 1 && Number(value) <= 1024,
  ],
  use: ['middleware functions', (value) => [value].flat().every(isFunction)],
  concurrency: atLeast(1),
  grace: atLeast(0),
  awaitMethods: atLeast(0),
  maxBuffered: atLeast(1),
  stacks: BOOLEAN,
  strict: BOOLEAN,
  forwardable: ['an array of classes', Array.isArray],
  unforwardable: ['an array of classes', Array.isArray],
  onError: FUNCTION,
}
const TOP = {
  ...WORKER,
  transports: OBJECT,
  coders: OBJECT,
  hooks: OBJECT,
  dashboard: OBJECT,
  openapi: OBJECT,
  mcp: OBJECT,
  watch: PATHS,
  pidDir: PATH,
  logDir: PATH,
}
const ENTRY: Record<string, Rule> = {
  ...WORKER,
  transport: [
    'a transport, such as tcp(url), or a function that gives one',
    (value) => isTransport(value) || isFunction(value),
  ],
  health: ['a port, or host:port', (value) => Number.isInteger(value) || typeof value === 'string'],
  conduit: OBJECT,
  schedules: OBJECT,
}
const HOOKS = { configure: FUNCTION, environment: FUNCTION, start: FUNCTION, stop: FUNCTION }

function checkFields(fields: object, rules: Record<string, Rule>, where: string, required?: string): void {
  const given = fields as Record<string, unknown>
  for (const name of new Set([...Object.keys(given), ...(required ? [required] : [])])) {
    if (!Object.hasOwn(rules, name)) throw unknownName(`setting ${where}`, name, Object.keys(rules))
    const [wanted, allows] = rules[name] as Rule
    if ((given[name] !== undefined || name === required) && !allows(given[name]))
      throw new UsageError(`${name} ${where} must be ${wanted}, not ${quote(given[name])}`)
  }
}

export function toEntry(given: Config['transports'][string]): Entry {
  return (isObject(given) && !isTransport(given) ? given : { transport: given }) as Entry
}

export function checkConfig(config: unknown, file: string): Config {
  if (!isObject(config))
    throw new UsageError(`${file} must have: export default defineConfig({ services, transports })`)
  checkFields(config, TOP, `in ${file}`, 'transports')
  const checked = config as unknown as Config
  checkFields(checked.hooks ?? {}, HOOKS, `in hooks of ${file}`)
  for (const [name, given] of Object.entries(checked.transports))
    checkFields(toEntry(given), ENTRY, `in transports.${name} of ${file}`, 'transport')
  return checked
}
