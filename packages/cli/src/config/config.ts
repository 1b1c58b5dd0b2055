import type {
  CallContext,
  Coder,
  ConduitOptions,
  Payload,
  ServeOptions,
  Services,
  Transport,
  WorkerOptions,
} from '@asir/core'

/** What the command is doing. */
export interface HookContext {
  /** Such as `start` or `call`. In a supervisor and its workers it is `run`. */
  readonly verb: string
  /** The transport. For a process that serves several, a hook gets them joined by `+`, and a function in an entry its own. */
  readonly name?: string
  /** Set for a process that serves several. */
  readonly names?: readonly string[]
  readonly kind?: 'worker' | 'conduit'
  readonly id?: string
  /** In a worker process: its number, from 1. */
  readonly process?: number
}

type Hook = (context: HookContext) => unknown

/** Each is awaited. */
export interface Hooks {
  /** In every process, once the config is loaded. */
  configure?: Hook
  /** In a process that is about to run services: connect to the database here. */
  environment?: Hook
  /** In a worker process, just before it serves. */
  start?: Hook
  /** In a worker process, after its last call has ended. */
  stop?: Hook
}

/** A function runs only in a process that needs the value. */
type Lazy<Value> = Value | ((context: HookContext) => Value | Promise<Value>)

/** Each can be set for all entries, and again for one. */
export interface WorkerSettings<Given extends Services = readonly object[]>
  extends ServeOptions,
    WorkerOptions {
  services?: Lazy<Given>
  /** Worker processes. Default 1. */
  processes?: number
}

/** As `cron` of `@asir/cron` takes it. That package's `defineSchedules` also checks the method and its arguments. */
export interface ScheduleEntry {
  pattern: string
  timezone?: string
  service: object
  method: PropertyKey
  arguments?: readonly unknown[]
  missed?: 'skip' | 'last' | 'all'
  job?: object
}

/** One named transport of a config, with the settings of its workers and its broker. */
export interface Entry<Given extends Services = readonly object[]> extends WorkerSettings<Given> {
  transport: Lazy<Transport>
  /** Where its workers' supervisor answers `/live` and `/ready`: a port on loopback, or `host:port`. */
  health?: number | string
  /** For `asir start <name> conduit`. */
  conduit?: ConduitOptions
  /** By their names. Its workers run them, and need `@asir/cron` to be installed. */
  schedules?: Readonly<Record<string, ScheduleEntry>>
}

interface RedactedValue {
  queue: string
  method: string
  part: 'argument' | 'progress' | 'result'
  index?: number
}

/** What an `asir.config.ts` exports. The settings at its top apply to every entry that does not give its own. */
export interface Config<Given extends Services = readonly object[]> extends WorkerSettings<Given> {
  /** By the names that the command takes. */
  transports: Readonly<Record<string, Lazy<Transport> | Entry<Given>>>
  /** Names for `--coder`. */
  coders?: Readonly<Record<string, Coder<unknown, Payload>>>
  hooks?: Hooks
  /** For `asir dashboard`, as `dashboard` of `@asir/dashboard` takes them. */
  dashboard?: { readOnly?: boolean; redact?: boolean | ((value: unknown, where: RedactedValue) => unknown) }
  /** For `asir openapi`, as `openapi` of `@asir/openapi` takes them. The title and version default to your package's. */
  openapi?: {
    title?: string
    version?: string
    description?: string
    servers?: readonly { url: string; description?: string }[]
    securitySchemes?: Readonly<Record<string, object>>
    security?: readonly Readonly<Record<string, readonly string[]>>[]
  }
  /** For `asir mcp`, as `mcpStdio` of `@asir/mcp/stdio` takes them. The name and version default to your package's. */
  mcp?: ServeOptions & {
    name?: string
    version?: string
    instructions?: string
    maxPayload?: number
    context?(): Partial<CallContext> | Promise<Partial<CallContext>>
  }
  /** The folders that `--watch` watches, relative to the config file. Default: its own. */
  watch?: readonly string[]
  /** Relative to the config file. Default `.asir`. */
  pidDir?: string
  logDir?: string
}

/** Gives an `asir.config.ts` its type. */
export function defineConfig(config: Config): Config
/** The same, where `services` is an object such as `{ Issues, Users }`. */
export function defineConfig(config: Config<Services>): Config<Services>
export function defineConfig(config: Config<Services>): Config<Services> {
  return config
}
