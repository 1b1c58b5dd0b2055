import type { HookContext } from './config/config.js'
import { findConfig, loadProject, type Project } from './config/project.js'
import { unknownName } from './errors.js'

/** The options that every verb takes. */
export interface Settings {
  config?: string
  pidDir?: string
  logDir?: string
  verbose?: boolean
  json?: boolean
}

const KEYS = new Map([
  ['config', '--config'],
  ['pid_dir', '--pid-dir'],
  ['log_dir', '--log-dir'],
  ['verbose', '--verbose'],
])

/** Rewrites the leading `key=value` words, which is how the Ruby original takes options, as flags. */
export function toFlags(words: readonly string[]): string[] {
  const [word = '', ...rest] = words
  const [, key, value = ''] = /^(\w+)=(.*)$/s.exec(word) ?? []
  if (key === undefined) return [...words]
  const flag = KEYS.get(key)
  if (!flag) throw unknownName('setting', key, [...KEYS.keys()])
  const flags = key !== 'verbose' ? [`${flag}=${value}`] : ['', '0', 'false'].includes(value) ? [] : [flag]
  return [...flags, ...toFlags(rest)]
}

export function openProject(settings: Settings, context: HookContext): Promise<Project> {
  return loadProject(findConfig(settings.config || undefined), context)
}

/** For the verbs that can do without a config. */
export async function openProjectIfAny(
  settings: Settings,
  context: HookContext,
): Promise<Project | undefined> {
  const file = findConfig(settings.config || undefined)
  return file === undefined ? undefined : loadProject(file, context)
}
