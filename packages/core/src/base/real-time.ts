import { onAbort } from './abort.js'

// A test's fake timers drive what the user asked for: delays, timeouts and backoffs. Everything that keeps a
// connection or a worker going runs on the real ones, or it would hang while the fake clock stands still.

/** setTimeout fires at once for anything longer, about 24.8 days. */
export const LONGEST_TIMER = 2 ** 31 - 1

/** The fakes of vitest and Jest keep the originals, for when they were installed before this module loaded. */
export function unfaked<Value>(name: string, current: Value): Value {
  const { clock } = setTimeout as { clock?: Record<string, unknown> }
  return (clock?.[`_${name}`] as Value | undefined) ?? current
}

// node:test's mocks keep no originals within reach. Loaded under them, ASIR can only use whatever timers are current.
const isMock = (): boolean =>
  setTimeout.name.startsWith('bound #') || ('_isMockFunction' in setTimeout && !('clock' in setTimeout))
const loadedUnderMocks = isMock()

function timerNamed<Name extends `${'set' | 'clear'}${'Timeout' | 'Interval'}`>(
  name: Name,
): (typeof globalThis)[Name] {
  const current = (...args: unknown[]): unknown => Reflect.apply(globalThis[name], globalThis, args)
  return loadedUnderMocks ? (current as (typeof globalThis)[Name]) : unfaked(name, globalThis[name])
}

const startTimer = timerNamed('setTimeout')
const stopTimer = timerNamed('clearTimeout')
const startRepeating = timerNamed('setInterval')
const stopRepeating = timerNamed('clearInterval')
const clock = unfaked('performance', performance)
const now = clock.now.bind(clock)

export function timersAreFaked(): boolean {
  return loadedUnderMocks ? isMock() : setTimeout !== startTimer
}

function after(ms: number, action: () => void, holdsProcess = true): () => void {
  const due = now() + ms
  const arm = (left: number): ReturnType<typeof setTimeout> => {
    const started = startTimer(check, Math.max(0, Math.min(Math.ceil(left), LONGEST_TIMER)))
    if (!holdsProcess) started.unref?.()
    return started
  }
  const check = (): void => {
    const left = due - now()
    if (left > 0 && !(loadedUnderMocks && isMock())) timer = arm(left)
    else action()
  }
  let timer = arm(ms)
  return () => stopTimer(timer)
}

/** Turns a function like `after` into a wait that ends early, and well, when the signal aborts. */
export function waitWith(start: (wake: () => void) => () => void, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const cancel = start(() => {
      forget()
      resolve()
    })
    const forget = onAbort(signal, () => {
      cancel()
      resolve()
    })
  })
}

/** Timers and a monotonic clock that a test's fake timers do not replace. Each timer gives a function that stops it. */
export interface RealTime {
  now(): number
  /** Never early, and for any length. */
  after(ms: number, action: () => void, holdsProcess?: boolean): () => void
  every(ms: number, action: () => void, holdsProcess?: boolean): () => void
  sleep(ms: number, signal?: AbortSignal): Promise<void>
}

export const realTime: RealTime = {
  now,
  after,
  every(ms, action, holdsProcess = true) {
    const timer = startRepeating(action, Math.min(ms, LONGEST_TIMER))
    if (!holdsProcess) timer.unref?.()
    return () => stopRepeating(timer)
  },
  sleep: (ms, signal) => waitWith((wake) => after(ms, wake), signal),
}

/** A bare timer, for a caller that refs and unrefs it by itself. */
export const realTimer: { start: typeof setTimeout; stop: typeof clearTimeout } = {
  start: ((action: () => void, ms: number) => startTimer(action, ms)) as typeof setTimeout,
  stop: (timer) => stopTimer(timer),
}
