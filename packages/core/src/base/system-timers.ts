// The runtime's own timers, whatever a test has put in their place.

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

export const startTimer: typeof setTimeout = timerNamed('setTimeout')
export const stopTimer: typeof clearTimeout = timerNamed('clearTimeout')
export const startRepeating: typeof setInterval = timerNamed('setInterval')
export const stopRepeating: typeof clearInterval = timerNamed('clearInterval')
const clock = unfaked('performance', performance)
export const now: () => number = clock.now.bind(clock)

export function timersAreFaked(): boolean {
  return loadedUnderMocks ? isMock() : setTimeout !== startTimer
}

/** True when the timers above are mocks. One that fires then counts as due, even if the clock disagrees. */
export function onlyMocks(): boolean {
  return loadedUnderMocks && isMock()
}

/** Under fake timers, starts one. It counts as due when it fires, since the clock may still be the real one. */
export function fakeAfter(ms: number, action: () => void): (() => void) | undefined {
  if (!timersAreFaked()) return undefined
  const stop = clearTimeout
  let timer: ReturnType<typeof setTimeout>
  const arm = (left: number): void => {
    const step = Math.max(0, Math.min(Math.ceil(left), 2 ** 31 - 1))
    timer = setTimeout(left > step ? () => arm(left - step) : action, step)
  }
  arm(ms)
  return () => stop(timer)
}

/** A monotonic clock in ms for lengths of time that the user chose. Fake timers drive it. */
export function userClock(): number {
  // node:test fakes Date and leaves `performance` alone.
  return 'isMock' in Date ? Date.now() : performance.now()
}
