import type { ServeOptions, WireOptions } from '@asir/core'
import { type ReplaySummary, readLog, runLog } from '@asir/core/node'
import { toPath } from './paths.js'

export type { ReplaySummary }

export interface ReplayOptions extends WireOptions, ServeOptions {}

/** Runs a log's messages, one at a time unless `concurrency` says otherwise. It leaves the log as it is. */
export async function replay(
  path: string | URL,
  services: readonly object[],
  options: ReplayOptions = {},
): Promise<ReplaySummary> {
  return runLog(readLog(toPath(path), options), services, options)
}
