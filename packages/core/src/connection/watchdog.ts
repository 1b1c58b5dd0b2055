import { currentScope } from '../base/async-hooks.js'
import { now as clock, startRepeating, stopRepeating } from '../base/system-timers.js'
import { LONGEST_TIMER } from '../base/timers.js'
import { BEATS } from '../framing/greeting.js'
import { keepTicking } from './fake-ticks.js'

export interface WatchdogHooks {
  /** Runs at each heartbeat. `quiet` counts the heartbeats in a row in which nothing was heard. */
  onBeat?(quiet: number): void
  /** Runs once for each silence. */
  onSilent?(): void
}

/** The watchdogs that share one timer, so that a connection costs none of its own. */
interface SharedTimer {
  readonly watchdogs: Set<Watchdog>
  readonly timer: ReturnType<typeof setInterval>
  lastBeat: number
}

const sharedTimers = new Map<number, SharedTimer>()
// On workerd a timer ends with the request that started it, and may not write to another.
const sharesTimers = !('WebSocketPair' in globalThis)

function startSharedTimer(interval: number): SharedTimer {
  const beat = (): void => {
    for (const watchdog of shared.watchdogs) watchdog.beat()
    shared.lastBeat = clock()
    // The timer stops only at a heartbeat, or short requests would each start and stop one.
    if (shared.watchdogs.size > 0) return
    stopRepeating(shared.timer)
    sharedTimers.delete(interval)
  }
  const shared: SharedTimer = {
    watchdogs: new Set(),
    timer: startRepeating(beat, interval),
    lastBeat: clock(),
  }
  shared.timer.unref?.()
  if (sharesTimers) sharedTimers.set(interval, shared)
  return shared
}

/**
 * Notices that nothing has been heard for `timeout` ms. It counts heartbeats rather than time, so a process whose own
 * event loop was blocked does not blame its peer. It never keeps the process alive.
 */
export class Watchdog {
  /** The ms between heartbeats. Infinity when it is switched off. */
  readonly interval: number
  readonly #hooks: WatchdogHooks
  readonly #limit: number
  readonly #stopTicking = keepTicking()
  /** The timer is shared, and a heartbeat may write to this user's response. */
  readonly #scope = currentScope()
  #shared: SharedTimer | undefined
  #heard = true
  #quiet = 0

  constructor(timeout: number, hooks: WatchdogHooks, interval = timeout / BEATS) {
    this.#hooks = hooks
    this.interval = interval > LONGEST_TIMER ? Number.POSITIVE_INFINITY : Math.max(1, Math.floor(interval))
    // One less, because the interval in which the peer was last heard does not count as quiet.
    this.#limit = Math.max(BEATS, Math.floor(timeout / this.interval)) - 1
    if (!Number.isFinite(this.interval)) return
    this.#shared = sharedTimers.get(this.interval) ?? startSharedTimer(this.interval)
    this.#shared.watchdogs.add(this)
  }

  /** This process has itself missed so many heartbeats that its peer may have given up on it. */
  get lapsed(): boolean {
    return this.#shared !== undefined && clock() - this.#shared.lastBeat > (this.interval * BEATS) / 2
  }

  heard(): void {
    this.#heard = true
  }

  stop(): void {
    this.#stopTicking?.()
    this.#shared?.watchdogs.delete(this)
    this.#shared = undefined
  }

  /** @internal */
  beat(): void {
    this.#scope.runInAsyncScope(() => this.#beat())
  }

  #beat(): void {
    this.#quiet = this.#heard ? 0 : this.#quiet + 1
    this.#heard = false
    this.#hooks.onBeat?.(this.#quiet)
    if (this.#quiet === this.#limit && !this.#heard && this.#shared) this.#hooks.onSilent?.()
  }
}
