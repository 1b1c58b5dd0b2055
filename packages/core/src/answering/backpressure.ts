export interface BackpressureHooks {
  /** Stop reading; or, with false, read again. */
  onFull?(full: boolean): void
  /** Ask the caller to hold its new calls back; or, with false, to send them again. */
  onBusy?(busy: boolean): void
}

const BUSY_AT = 64 * 1024
// Aborts and pings arrive behind the calls, so the server reads on until this many bytes are waiting. A caller that has
// greeted gets the larger figure. If it pauses when asked, it stays under that, even with a whole payload on its way.
const UNGREETED_ALLOWANCE = 1024 * 1024
const ALLOWANCE = 32 * 1024 * 1024
const REPLY_COST = 1024

/** Decides when a connection's caller is asked to wait, and when it is no longer read. */
export class Backpressure {
  readonly #hooks: BackpressureHooks
  #allowance = UNGREETED_ALLOWANCE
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

  /** A refused call takes no place, so without this count a peer that does not read could pile up refusals. */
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
