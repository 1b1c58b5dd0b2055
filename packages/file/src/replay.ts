import type { ServeOptions, Services, WireOptions } from '@asir/core'
import { checkOptions, OPTION_NAMES } from '@asir/core'
import { type ReplaySummary, readLog, runLog } from '@asir/core/node'
import { toPath } from './paths.js'

export type { ReplaySummary }

/** The options of `replay`, which include those of `serve`. */
export interface ReplayOptions extends WireOptions, ServeOptions {}

/** Runs a log's messages, one at a time unless `concurrency` says otherwise. It leaves the log as it is. */
export async function replay(
  path: string | URL,
  services: Services,
  options: ReplayOptions = {},
): Promise<ReplaySummary> {
  checkOptions('replay', options, { ...OPTION_NAMES.wire, ...OPTION_NAMES.serve })
  return runLog(readLog(toPath(path), options), services, options)
}
