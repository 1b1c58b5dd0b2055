import { AsirError, wrapError } from '../../base/asir-error.js'
import { quote } from '../../base/options.js'
import type { Payload } from '../../base/payload.js'
import type { MessageCodec } from '../../encoding/message-codec.js'
import { uniqueId } from '../../message/identity.js'
import { checkName, isName } from '../../message/job-terms.js'
import type { Message } from '../../message/message.js'
import type { JobQueue, ScheduleStatus } from '../../transport/jobs.js'
import type { Timetable, TimetableMove } from '../../transport/timetable.js'
import { checkTracking, type DriverAbilities } from '../contract/abilities.js'
import type { JobSteps, StoredSchedule } from '../contract/job-steps.js'
import type { NewJob, Visit } from '../contract/queue-driver.js'
import type { TimetableSteps } from '../contract/timetable-steps.js'
import { toStoredJob } from '../producer/new-job.js'

type Steps<Connection> = Pick<
  JobSteps<Connection, never, never>,
  'saveSchedule' | 'schedules' | 'removeSchedule' | 'timetable'
>

export interface ScheduleSetup<Connection> {
  readonly driver: DriverAbilities
  readonly steps: Steps<Connection>
  readonly codec: MessageCodec
  /** As the transport's own calls are encoded. */
  encodeJob(message: Message): Payload
  /** It rejects once the transport has closed, which is what ends a scheduler. */
  readonly whileOpen: Visit<Connection>
  readonly withConnection: Visit<Connection>
}

function toStatus({ name, timing, details }: StoredSchedule): ScheduleStatus {
  const { call, nextRun } = JSON.parse(details)
  return { name, ...JSON.parse(timing), call, ...(nextRun && { nextRun: new Date(nextRun) }) }
}

/** Throws for a call that could not be made a job. */
function checkCall(
  { driver, codec, encodeJob }: Pick<ScheduleSetup<unknown>, 'driver' | 'codec' | 'encodeJob'>,
  call: Message,
): Payload | Promise<Payload> {
  if (call.tracking) checkTracking(driver, call.tracking)
  return codec.withBlobs(call, encodeJob)
}

function timetableOf<Connection>(
  setup: ScheduleSetup<Connection>,
  table: TimetableSteps<Connection, NewJob>,
): Timetable {
  const { steps, codec, whileOpen } = setup

  // It has the terms of the transport that stored it, whichever scheduler makes its job.
  const toJob = (call: Message): Promise<NewJob> =>
    toStoredJob(codec, call, (whole) => codec.encodeMessage(whole, true))

  const encoded = (move: TimetableMove<Message>): Promise<TimetableMove<NewJob> | Error> =>
    Promise.all(move.jobs.map(toJob)).then(
      (jobs) => ({ ...move, jobs }),
      (cause) => wrapError(cause, 'encode', 'its call'),
    )

  return {
    async set({ name: given, timing, details }, call) {
      const [name, version] = [checkName("a schedule's name", given), uniqueId()]
      const payload = await checkCall(setup, call)
      const since = await whileOpen(async (connection) => {
        if ((await steps.schedules(connection)).some((other) => other.name === name)) {
          const text = `the schedule ${quote(name)} is in a program's own code; choose another name, or removeSchedule it`
          throw new AsirError('invalid', text)
        }
        return table.set(connection, { name, version, timing, details }, payload)
      })
      return { name, version, since }
    },
    async due(limit) {
      const { now, entries, next } = await whileOpen((connection) => table.due(connection, limit))
      const withCalls = entries.map(({ payload, ...entry }) => ({
        ...entry,
        call: () => codec.decodeMessage(payload),
      }))
      return { now, entries: withCalls, next }
    },
    async advance(moves) {
      const outcomes = await Promise.all(moves.map(encoded))
      const whole = outcomes.filter((move): move is TimetableMove<NewJob> => !(move instanceof Error))
      if (whole.length > 0) await whileOpen((connection) => table.advance(connection, whole))
      return outcomes.map((move) => (move instanceof Error ? move : undefined))
    },
  }
}

/** The schedules that programs have in their code, of which a queue keeps only notes, and those that it owns. */
export function schedulesOf<Connection>(
  setup: ScheduleSetup<Connection>,
): Pick<JobQueue, 'schedules' | 'noteSchedule' | 'removeSchedule' | 'timetable'> {
  const { steps, whileOpen, withConnection } = setup
  const table = steps.timetable
  return {
    timetable: table && timetableOf(setup, table),
    schedules: () =>
      withConnection(async (connection) => {
        const noted = (await steps.schedules(connection)).map(toStatus)
        const stored = ((await table?.list(connection, undefined)) ?? []).map((entry) => ({
          ...toStatus(entry),
          nextRun: new Date(entry.dueAt),
          stored: true,
        }))
        return [...noted, ...stored].sort((a, b) => (a.name < b.name ? -1 : 1))
      }),
    async noteSchedule({ name, pattern, timezone, call, nextRun, starting = false, sample }) {
      if (sample) await checkCall(setup, sample)
      const schedule = {
        name: checkName("a schedule's name", name),
        timing: JSON.stringify({ pattern, timezone }),
        details: JSON.stringify({ call, nextRun }),
      }
      return whileOpen(async (connection) => {
        // Their jobs would have the same ids.
        if ((await table?.list(connection, name))?.length)
          throw new AsirError('invalid', `the queue owns a schedule named ${quote(name)}, from setSchedule`)
        return steps.saveSchedule(connection, schedule, starting)
      })
    },
    removeSchedule: async (name) =>
      isName(name) &&
      withConnection(async (connection) => {
        const wasStored = await table?.remove(connection, name)
        return (await steps.removeSchedule(connection, name)) || wasStored === true
      }),
  }
}
