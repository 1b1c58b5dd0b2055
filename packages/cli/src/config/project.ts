import { existsSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describeError, methodsOf, OPTION_NAMES, type ServeOptions, type Transport } from '@asir/core'
import { UsageError, unknownName } from '../errors.js'
import { checkConfig, isTransport, toEntry } from './check.js'
import type { Config, Entry, HookContext, Hooks } from './config.js'
import { loadTypeScript } from './typescript.js'

/** A loaded config. */
export interface Project {
  readonly file: string
  readonly config: Config
  /** The named entry, over the settings for all. */
  entry(name: string): Entry
  transport(name: string): Promise<Transport>
  /** Runs the `environment` hook first, once. Without a name: the services of every entry. */
  services(name?: string): Promise<readonly object[]>
  /** With the entry's transport, they include those that only a queue takes. */
  serveOptions(name?: string, transport?: Transport): ServeOptions
  hook(name: keyof Hooks): Promise<void>
}

const NAMES = ['ts', 'mts', 'js', 'mjs', 'cjs'].map((extension) => `asir.config.${extension}`)

export function findConfig(given: string | undefined): string | undefined {
  if (given === undefined) return NAMES.map((name) => resolve(name)).find(existsSync)
  if (existsSync(given)) return resolve(given)
  throw new UsageError(`there is no config at ${given}; check --config and ASIR_CONFIG`)
}

async function importConfig(file: string): Promise<Config> {
  const shown = relative('.', file)
  let exported: { default?: unknown } | undefined
  try {
    if (/\.[cm]?ts$/.test(file)) await loadTypeScript(dirname(file))
    exported = (await import(pathToFileURL(file).href)).default
  } catch (cause) {
    throw new UsageError(`cannot load ${shown}: ${describeError(cause)}`, { cause })
  }
  // In a CommonJS project, `export default` is one level further down.
  return checkConfig(exported?.default ?? exported, shown)
}

export async function loadProject(file: string | undefined, context: HookContext): Promise<Project> {
  if (file === undefined) throw new UsageError('there is no asir.config.ts here; write one, or pass --config')
  const config = await importConfig(file)
  const { transports, coders, hooks, dashboard, openapi, mcp, watch, pidDir, logDir, ...shared } = config
  const evaluate = async <Value>(
    lazy: Value | ((context: HookContext) => Value | Promise<Value>),
    name: string | undefined,
  ): Promise<Value> =>
    typeof lazy === 'function'
      ? (lazy as (context: HookContext) => Value)(context.names ? { ...context, name } : context)
      : lazy
  let environment: Promise<void> | undefined

  const project: Project = {
    file,
    config,
    entry(name) {
      const given = Object.hasOwn(transports, name) ? transports[name] : undefined
      if (!given) throw unknownName('transport', name, Object.keys(transports))
      return { ...shared, ...toEntry(given) }
    },
    async transport(name) {
      const transport = await evaluate(project.entry(name).transport, name)
      if (isTransport(transport)) return transport
      throw new UsageError(`the function for the transport ${name} must return one, such as tcp(url)`)
    },
    async services(name) {
      environment ??= project.hook('environment')
      await environment
      const entries =
        name === undefined ? [shared, ...Object.keys(transports).map(project.entry)] : [project.entry(name)]
      const lists = await Promise.all(
        [...new Set(entries.map((entry) => entry.services ?? []))].map((lazy) => evaluate(lazy, name)),
      )
      // Only here can an object's keys be held to its services' names.
      for (const list of lists) methodsOf(list)
      return [...new Set(lists.flatMap((list) => Object.values<object>(list)))]
    },
    serveOptions(name, transport) {
      const own = name === undefined ? undefined : toEntry(transports[name] as Entry)
      // A setting for all is for the queues among them. One entry's own is refused by a transport that lacks it.
      const mayAwait = transport && (transport.queue !== undefined || own?.awaitMethods !== undefined)
      const settings = Object.entries(name === undefined ? shared : project.entry(name))
      return Object.fromEntries(
        settings.filter(([key]) => key in OPTION_NAMES.serve || (key === 'awaitMethods' && mayAwait)),
      )
    },
    hook: async (name) => void (await hooks?.[name]?.(context)),
  }
  await project.hook('configure')
  return project
}

/** All that it takes to find an instance's files. */
export type ProjectPaths = Pick<Project, 'file'> & { readonly config: Pick<Config, 'pidDir' | 'logDir'> }

export function configuredDir(project: ProjectPaths, setting: 'pidDir' | 'logDir'): string {
  return resolve(dirname(project.file), project.config[setting] ?? '.asir')
}
