import { endsWithin, type Middleware, StatusError } from '@asir/core'
import { expect } from 'vitest'
import { Probe } from '../../probe.js'
import { type Check, needing, rejection } from '../check.js'
import type { Link, Rig } from '../rig.js'
import { WATCH } from '../times.js'

const LIMIT = { maxCalls: 2 }

interface Full {
  /** How the calls that have the places end. */
  readonly running: Promise<unknown>[]
  /** How a call behind them ends. */
  readonly waiting: Promise<unknown>
}

/** Takes both places, and shows that a further call waits. */
async function fill(rig: Rig, { probe }: Link, signal?: AbortSignal): Promise<Full> {
  const first = rejection(probe.$with({ signal }).untilAborted(rig.key))
  // A built-in server's notes can be read only while a place is free.
  await rig.notes()
  const second = rejection(probe.hold(rig.key))
  if (!rig.subject.capabilities.builtInServer) await rig.notes(2)
  const waiting = rejection(probe.echo('waited'))
  rig.expect(await endsWithin(WATCH, waiting), 'a call beyond maxCalls ends').toBe(false)
  return { running: [first, second], waiting }
}

const checks: Check[] = [
  {
    title: 'holds a call back at maxCalls, and lets an abort through',
    needs: ['aborts'],
    async run(rig) {
      const controller = new AbortController()
      const { waiting } = await fill(rig, await rig.open({}, LIMIT), controller.signal)
      controller.abort()
      const notes = await rig.notes(3, rig.key, 'the abort to reach the method')
      rig.expect(notes.filter((note) => note !== 'started')).toEqual([expect.any(String)])
      rig.expect(await rig.waitFor('the waiting call', waiting)).toEqual({ resolvedWith: 'waited' })
    },
  },
  {
    title: 'holds a call back at maxCalls, and lets both ends close',
    async run(rig) {
      const link = await rig.open({}, LIMIT)
      const { running, waiting } = await fill(rig, link)
      await rig.waitFor('the caller to close', link.transport.close())
      rig.expect(await Promise.all(running)).toMatchObject([{ code: 'closed' }, { code: 'closed' }])
      await rig.waitFor('the waiting call to settle', waiting)
      if (!rig.subject.capabilities.builtInServer)
        await rig.waitFor('the server to close', rig.server.close())
    },
  },
  {
    title: 'frees the places of calls that timed out, though their methods go on',
    async run(rig) {
      const { probe } = await rig.open({}, LIMIT)
      await probe.echo('connected')
      const calls = [1, 2].map(() => rejection(probe.$with({ timeout: WATCH }).hold(rig.key)))
      rig.expect(await Promise.all(calls)).toMatchObject([{ code: 'timeout' }, { code: 'timeout' }])
      rig.expect(await rig.waitFor('a place to come free', probe.echo('next'))).toBe('next')
    },
  },
  {
    title: 'does not deadlock when the calls at maxCalls call through the same transport',
    needs: ['listens'],
    async run(rig) {
      const use: Middleware = async (message, next) => {
        if (message.selector !== 'note') return next(message)
        const result = await next(message)
        // Only once every place is taken.
        await Probe.notes(rig.key, LIMIT.maxCalls)
        const inner = await probe.echo('ran').catch((error) => error.code)
        return { ...result, result: inner }
      }
      const { probe }: Link = await rig.open({ use }, LIMIT)
      const calls = Array.from({ length: 3 * LIMIT.maxCalls }, () => probe.note(rig.key, 'outer'))
      for (const inner of await rig.waitFor('the nested calls', Promise.all(calls)))
        rig.expect(['ran', 'overloaded']).toContain(inner)
    },
  },
  {
    title: 'acknowledges only the one-way calls that a full server will run',
    needs: ['listens'],
    async run(rig) {
      const { probe } = await rig.open({ concurrency: 1, maxBuffered: 2 })
      const sends = Array.from({ length: 10 }, () => rejection(probe.$with({ oneWay: true }).hold(rig.key)))
      await rig.notes()
      await rig.release()
      const outcomes = await rig.waitFor('the sends', Promise.all(sends))
      const refused = outcomes.filter((outcome) => outcome instanceof Error)
      rig.expect(refused).toMatchObject(refused.map(() => ({ code: 'overloaded', mayHaveRun: false })))
      await rig.notes(2 * (sends.length - refused.length), rig.key, 'each acknowledged call to run')
    },
  },
  {
    title: 'acknowledges a one-way call only once middleware has let it through',
    needs: ['listens'],
    async run(rig) {
      const use: Middleware = async (message, next) => {
        await Promise.resolve()
        if (message.metadata?.user) return next()
        throw new StatusError(401, 'who are you?')
      }
      const { probe } = await rig.open({ use })
      const refused = rejection(probe.$with({ oneWay: true }).note(rig.key, 'anonymous'))
      rig.expect(await rig.waitFor('the refusal', refused)).toMatchObject({
        status: 401,
        message: 'who are you?',
      })
      await rig.waitFor('the send', probe.$with({ oneWay: true, metadata: { user: 1 } }).hold(rig.key))
      rig.expect(await rig.notes()).not.toContain('anonymous')
      await rig.release()
    },
  },
]

/** Backpressure holds back new calls, and nothing else. */
export const limitChecks: Check[] = needing(['backpressure', 'twoWay'], checks)
