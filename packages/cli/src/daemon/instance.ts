import { closeSync, constants, fchmodSync, fstatSync, mkdirSync, openSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { quote } from '@asir/core'
import { configuredDir, type ProjectPaths } from '../config/project.js'
import { UsageError, unknownName } from '../errors.js'
import type { Settings } from '../settings.js'

export type Kind = 'worker' | 'conduit'

/** What `<name> <worker|conduit> [id]` names. */
export interface Identity {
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

export function toIdentity(name: string, kind = 'worker', id = '0'): Identity {
  if (kind !== 'worker' && kind !== 'conduit')
    throw unknownName('kind of process', kind, ['worker', 'conduit'])
  // Both go into file names.
  const wrong = [name, id].find((word) => !/^\w[\w.-]{0,63}$/.test(word))
  if (wrong !== undefined)
    throw new UsageError(`${quote(wrong)} cannot be a name or an id; use letters, digits, _ . and -`)
  return { name, kind, id }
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
