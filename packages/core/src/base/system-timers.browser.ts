// Replaces system-timers.ts in a page, where a small bundle matters more than support for fake timers.

export const unfaked = <Value>(_name: string, current: Value): Value => current
export const startTimer = (action: () => void, ms: number): unknown => setTimeout(action, ms)
export const stopTimer = (timer: number): void => clearTimeout(timer)
export const startRepeating = (action: () => void, ms: number): unknown => setInterval(action, ms)
export const stopRepeating = (timer: number): void => clearInterval(timer)
export const now = (): number => performance.now()
export const timersAreFaked = (): boolean => false
export const onlyMocks = (): boolean => 'clock' in setTimeout
export const fakeAfter = (): undefined => undefined
export { now as userClock }
