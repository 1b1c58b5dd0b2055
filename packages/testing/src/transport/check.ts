import type { Rig } from './rig.js'
import type { Capabilities } from './subject.js'

/** A capability, or something else that a subject or its machine may lack. */
export type Need =
  | Exclude<keyof Capabilities, 'direct' | 'ordered' | 'builtInServer'>
  | 'listens'
  | 'source'
  | 'sourceOptions'
  | 'restartBroker'
  | 'stored'
  | 'signals'
  // Checks of what a queue and its workers do with one-way jobs. Not those of sending, which differs under `reply`.
  | 'oneWayChecks'

export interface Check {
  title: string
  needs?: readonly Need[]
  /** It would disturb other checks, as by restarting their broker or keeping their event loop busy. */
  alone?: boolean
  run(rig: Rig): Promise<void>
}

/** Thrown by a check that finds that it cannot inject its fault into this subject. */
export class Inapplicable extends Error {}

/** The checks, each with these needs before its own. */
export function needing(needs: readonly Need[], checks: readonly Check[]): Check[] {
  return checks.map((check) => ({ ...check, needs: [...needs, ...(check.needs ?? [])] }))
}

/** What a promise rejects with. Handling starts at once, so the test may await other things first. */
export function rejection(promise: Promise<unknown>): Promise<unknown> {
  return promise.then(
    (value) => ({ resolvedWith: value }),
    (error: unknown) => error,
  )
}
