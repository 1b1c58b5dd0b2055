import { inspect } from 'node:util'
import { callName, type JobStatus, printable } from '@asir/core'
import type { ErrorView, JobRow, JobView } from './views.js'

/** True hides every value. A function gets each argument, progress and result, and gives what to show in its place. */
export type Redact =
  | boolean
  | ((
      value: unknown,
      where: { queue: string; method: string; part: 'argument' | 'progress' | 'result'; index?: number },
    ) => unknown)

export interface Describer {
  row(status: JobStatus): JobRow
  view(status: JobStatus, outcome?: { result: unknown }): JobView
}

const HIDDEN = '[hidden]'
const BRIEF = {
  depth: 2,
  maxArrayLength: 5,
  maxStringLength: 80,
  breakLength: Number.POSITIVE_INFINITY,
  compact: true,
}
const WHOLE = { depth: 12, maxArrayLength: 500, maxStringLength: 20_000, breakLength: 90 }
const LONGEST_LINE = 300
const LONGEST_TEXT = 100_000

export const cut = (text: string, longest = LONGEST_LINE): string =>
  text.length > longest ? `${text.slice(0, longest - 1)}…` : text

/** Marks that reverse or hide text show as escapes. */
export const plain = (text: string): string => text.replace(/[^\n\t]+/g, printable)

const time = (date: Date | undefined): number | undefined =>
  date instanceof Date ? date.getTime() : undefined

export const methodOf = ({ message }: JobStatus): string => (message ? callName(message) : '')

export function errorOf({ failures }: JobStatus): string | undefined {
  const last = failures.at(-1)
  return last && `${last.name}: ${last.message}`
}

/** Why a job cannot be decoded may quote its payload. */
export function withoutQuotes(status: JobStatus, redact: Redact): JobStatus {
  if (!redact || status.message) return status
  return { ...status, failures: status.failures.map(({ name, at }) => ({ name, message: HIDDEN, at })) }
}

function errorView({ name, message, stack, code }: ErrorView): ErrorView {
  return {
    name: plain(name),
    message: plain(message),
    stack: stack && plain(stack),
    code: code && plain(code),
  }
}

export function describer(queue: string, redact: Redact): Describer {
  function show(
    status: JobStatus,
    value: unknown,
    part: 'argument' | 'progress' | 'result',
    format: object,
    index?: number,
  ): string {
    if (redact === true) return HIDDEN
    try {
      const shown = redact ? redact(value, { queue, method: methodOf(status), part, index }) : value
      // A promise would show its inside, and must not end the process by rejecting.
      if (shown instanceof Promise) shown.catch(() => {})
      return shown instanceof Promise ? HIDDEN : inspect(shown, format)
    } catch {
      // A rule that fails must not show what it was meant to hide.
      return HIDDEN
    }
  }

  function callOf(status: JobStatus, format: object): string {
    if (!status.message) return '(a job that cannot be decoded here)'
    const parts = status.message.arguments.map((value, index) =>
      show(status, value, 'argument', format, index),
    )
    return `${methodOf(status)}(${parts.join(', ')})`
  }

  function row(status: JobStatus, format: object = BRIEF, longest = LONGEST_LINE): JobRow {
    const { id, state, tracked, attempts, group, progress, message } = status
    const [error, due] = [
      errorOf(status),
      status.dueAt ?? (message?.delay instanceof Date ? message.delay : undefined),
    ]
    const moments = { delayed: due, ready: undefined, running: status.startedAt }
    return {
      id,
      state,
      tracked,
      attempts,
      group,
      call: plain(cut(callOf(status, format), longest)),
      progress:
        progress === undefined ? undefined : plain(cut(show(status, progress, 'progress', format), longest)),
      error: error && plain(cut(error)),
      at: time(
        (state in moments ? moments[state as 'ready'] : status.endedAt) ??
          (state === 'delayed' ? undefined : status.createdAt),
      ),
    }
  }

  return {
    row: (status) => row(status),
    view: (status, outcome) => ({
      ...row(status, WHOLE, LONGEST_TEXT),
      priority: status.priority,
      crashes: status.crashes,
      createdAt: time(status.createdAt),
      dueAt: time(status.dueAt),
      startedAt: time(status.startedAt),
      endedAt: time(status.endedAt),
      result: outcome && plain(cut(show(status, outcome.result, 'result', WHOLE), LONGEST_TEXT)),
      failures: status.failures.map((failure) => ({
        ...errorView(failure),
        causes: (failure.causes ?? []).map(errorView),
        cause: failure.cause && plain(failure.cause),
        at: time(failure.at),
      })),
    }),
  }
}
