import { closeSync, constants, fchmodSync, fstatSync, mkdirSync, openSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { describeError, quote } from '@asir/core'
import type { HookContext } from '../config/config.js'
import { configuredDir, type Project, type ProjectPaths } from '../config/project.js'
import { UsageError } from '../errors.js'
import type { Settings } from '../settings.js'

export type Kind = 'worker' | 'conduit'

/** What `<names…> <worker|conduit> [id]` names. */
export interface Identity {
  /** Several are sorted, and joined by `+`. */
  readonly name: string
  readonly kind: Kind
  readonly id: string
}

export interface Instance extends Identity {
  /** Such as `email worker 0`. */
  readonly title: string
  readonly pidFile: string
  readonly logFile: string
}

const KINDS = ['worker', 'conduit']
// With the rest of a pid file's name, it must fit in that of a file.
const LONGEST_NAMES = 150

export const namesOf = ({ name }: Pick<Identity, 'name'>): string[] => name.split('+')

/** A name may itself be several, as `status` prints them. */
export function toIdentity(words: readonly string[]): Identity {
  const at = words.findIndex((word, index) => index > 0 && KINDS.includes(word))
  const [kind = 'worker', id = '0', extra] = at < 0 ? [] : words.slice(at)
  const names = [...new Set((at < 0 ? words : words.slice(0, at)).flatMap((name) => namesOf({ name })))]
  if (extra !== undefined) throw new UsageError(`too many arguments; ${quote(extra)} comes after the id`)
  // All go into file names.
  const wrong = [...names, id].find((word) => !/^\w[\w.-]{0,63}$/.test(word))
  if (wrong !== undefined)
    throw new UsageError(`${quote(wrong)} cannot be a name or an id; use letters, digits, _ . and -`)
  const name = names.sort().join('+')
  if (name.length > LONGEST_NAMES)
    throw new UsageError(`the names have more than ${LONGEST_NAMES} characters together`)
  if (kind === 'conduit' && names.length > 1)
    throw new UsageError('a conduit has one name; start each on its own')
  return { name, kind: kind as Kind, id }
}

/** Throws unless the config has each name. One after the first may be a misspelt kind. */
export function checkNames(
  identity: Identity,
  words: readonly string[],
  project: Partial<Pick<Project, 'entry'>>,
): void {
  const mayBeKind = words.slice(1).some((word) => KINDS.includes(word)) ? [] : words.slice(1)
  for (const name of namesOf(identity)) {
    try {
      project.entry?.(name)
    } catch (error) {
      throw mayBeKind.includes(name)
        ? new UsageError(`${describeError(error)}; nor is it a kind of process, one of: worker, conduit`)
        : error
    }
  }
}

/** What a config's hooks are told of it. */
export function hookContextOf(verb: string, identity: Identity | undefined): HookContext {
  if (!identity) return { verb }
  const { name, kind, id } = identity
  return { verb, name, kind, id, ...(name.includes('+') && { names: namesOf(identity) }) }
}

export function pidDirOf(settings: Settings, project: ProjectPaths): string {
  return resolve(settings.pidDir || configuredDir(project, 'pidDir'))
}

export function toInstance(identity: Identity, settings: Settings, project: ProjectPaths): Instance {
  const { name, kind, id } = identity
  const base = `asir-${name}-${kind}-${id}`
  return {
    ...identity,
    title: `${name} ${kind} ${id}`,
    pidFile: resolve(pidDirOf(settings, project), `${base}.pid`),
    logFile: resolve(settings.logDir || configuredDir(project, 'logDir'), `${base}.log`),
  }
}

export function fromPidFile(fileName: string): Identity | undefined {
  const [, name, kind, id] = /^asir-(.+)-(worker|conduit)-(.+)\.pid$/.exec(fileName) ?? []
  return name && id ? { name, kind: kind as Kind, id } : undefined
}

/** Opens a file that only this user can write, and never through a link that somebody left in a shared folder. */
export function openPrivately(path: string, flags: number, mode: number): number {
  mkdirSync(dirname(path), { recursive: true, mode: 0o755 })
  const descriptor = openSync(
    path,
    constants.O_WRONLY | constants.O_CREAT | constants.O_NOFOLLOW | flags,
    mode,
  )
  try {
    fchmodSync(descriptor, fstatSync(descriptor).mode & 0o755)
    return descriptor
  } catch (error) {
    closeSync(descriptor)
    throw error
  }
}
