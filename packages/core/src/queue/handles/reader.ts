import { oncePerTick } from '../../base/ticks.js'
import type { JobRecord } from '../contract/job-steps.js'

export type Read = (id: string) => Promise<JobRecord | undefined>

const AT_ONCE = 256

/** Reads the records that are asked for in one tick together. */
export function reader(
  readAll: (ids: readonly string[]) => Promise<readonly (JobRecord | undefined)[]>,
): Read {
  let batch:
    | { ids: string[]; records: Promise<readonly (JobRecord | undefined)[]>; start(): void }
    | undefined
  const startSoon = oncePerTick(start)

  function start(): void {
    batch?.start()
    batch = undefined
  }

  return async (id) => {
    if (!batch) {
      const ids: string[] = []
      let begin = (): void => {}
      const records = new Promise<void>((resolve) => {
        begin = resolve
      }).then(() => readAll(ids))
      batch = { ids, records, start: begin }
      startSoon()
    }
    const { ids, records } = batch
    const index = ids.push(id) - 1
    if (ids.length === AT_ONCE) start()
    return (await records)[index]
  }
}
