import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { UsageError } from '../errors.js'
import type { Project } from './project.js'

/** Loads a package from the project, so that only those who need it install it. */
export async function loadFromProject<Package>(
  { file }: Project,
  name: string,
  why: string,
): Promise<Package> {
  let path: string
  try {
    path = createRequire(file).resolve(name)
  } catch (cause) {
    throw new UsageError(`${why}; install ${name.split('/', 2).join('/')} beside it`, { cause })
  }
  return import(pathToFileURL(path).href)
}
