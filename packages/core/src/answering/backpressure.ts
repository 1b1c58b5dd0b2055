export interface BackpressureHooks {
  /** Stop reading; or, with false, read again. */
  onFull?(full: boolean): void
  /** Ask the caller to hold its new calls back; or, with false, to send them again. */
  onBusy?(busy: boolean): void
}

const BUSY_AT = 64 * 1024
// Aborts and pings come behind the calls, so reading goes on for this much more. A caller that holds back when it
// is asked stays under the larger figure, even with a whole payload on its way.
const STRANGER_ALLOWANCE = 1024 * 1024
const ALLOWANCE = 32 * 1024 * 1024
const REPLY_COST = 1024

/** Decides when a connection's caller is asked to wait, and when it is no longer read. */
export class Backpressure {
  readonly #hooks: BackpressureHooks
  #allowance = STRANGER_ALLOWANCE
  #backlog = 0
  /** Set while the peer is not reading: the replies that it has asked for since. */
  #unread: number | undefined
  #busy = false
  #full = false

  constructor(hooks: BackpressureHooks) {
    this.#hooks = hooks
  }

  onGreeted(): void {
    this.#allowance = ALLOWANCE
  }

  setBacklog(backlog: number): void {
    this.#backlog = backlog
    this.#update()
  }

  setBlocked(blocked: boolean): void {
    this.#unread = blocked ? (this.#unread ?? 0) : undefined
    this.#update()
  }

  /** Refusals need no place, so a peer that does not read could otherwise pile them up. */
  onCalls(count: number): void {
    if (this.#unread === undefined) return
    this.#unread += count * REPLY_COST
    this.#update()
  }

  #update(): void {
    const busy = this.#backlog > (this.#busy ? BUSY_AT / 2 : BUSY_AT)
    const full = this.#backlog + (this.#unread ?? 0) > this.#allowance
    const wasBusy = this.#busy
    const wasFull = this.#full
    this.#busy = busy
    this.#full = full
    if (busy !== wasBusy) this.#hooks.onBusy?.(busy)
    if (full !== wasFull) this.#hooks.onFull?.(full)
  }
}
