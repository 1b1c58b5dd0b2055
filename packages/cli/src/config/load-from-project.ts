import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { UsageError } from '../errors.js'
import type { Project } from './project.js'

function pathInProject({ file }: Project, name: string): string | Error {
  try {
    return createRequire(file).resolve(name)
  } catch (error) {
    return error as Error
  }
}

export const isInProject = (project: Project, name: string): boolean =>
  typeof pathInProject(project, name) === 'string'

/** Loads a package from the project, so that only those who need it install it. */
export async function loadFromProject<Package>(
  project: Project,
  name: string,
  why: string,
): Promise<Package> {
  const path = pathInProject(project, name)
  if (typeof path === 'string') return import(pathToFileURL(path).href)
  throw new UsageError(`${why}; install ${name.split('/', 2).join('/')} beside it`, { cause: path })
}
