import { Console } from 'node:console'
import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import type { Command } from 'commander'
import { loadFromProject } from '../config/load-from-project.js'
import type { Project } from '../config/project.js'
import { print } from '../output.js'
import { openProject, type Settings } from '../settings.js'

type Offer<Outcome> = (services: readonly object[], options: object) => Outcome

/** A program reads standard output, so what the project logs goes to standard error. */
function openQuietly(settings: Settings, verb: string): Promise<Project> {
  globalThis.console = new Console(process.stderr)
  return openProject(settings, { verb })
}

/** From the package.json beside the config. */
function identityOf({ file }: Project): { name: string; version: string } {
  const manifest = join(dirname(file), 'package.json')
  const own = existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8')) : {}
  return { name: own.name ?? basename(dirname(file)), version: own.version ?? '0.0.0' }
}

async function printDocument(settings: Settings): Promise<void> {
  const project = await openQuietly(settings, 'openapi')
  const why = 'the config is there, but not what describes its routes'
  const { openapi } = await loadFromProject<{ openapi: Offer<object> }>(project, '@asir/openapi', why)
  const { name: title, version } = identityOf(project)
  const document = openapi(await project.services(), { title, version, ...project.config.openapi })
  await print(JSON.stringify(document, null, 2))
}

async function serveTools(settings: Settings): Promise<void> {
  const project = await openQuietly(settings, 'mcp')
  const why = 'the config is there, but not what serves its tools'
  const { mcpStdio } = await loadFromProject<{ mcpStdio: Offer<Promise<void>> }>(
    project,
    '@asir/mcp/stdio',
    why,
  )
  const options = { ...identityOf(project), ...project.serveOptions(), ...project.config.mcp }
  await mcpStdio(await project.services(), options)
}

/** The verbs for callers that are not TypeScript. */
export function addOutsiderCommands(program: Command): void {
  const document = program
    .command('openapi')
    .description("print the OpenAPI document of the services' routes")
  document.action(() => printDocument(document.optsWithGlobals()))
  const tools = program.command('mcp').description("offer the services' tools to an agent, on standard input")
  tools.action(() => serveTools(tools.optsWithGlobals()))
}
