import { LazyAbort } from '../base/abort.js'
import { AsirError, wrapError } from '../base/asir-error.js'
import type { Slots } from '../base/slots.js'
import { timersAreFaked } from '../base/system-timers.js'
import { sleep } from '../base/timers.js'
import { endDelay, remainingDelay } from '../message/delay.js'
import type { Delivery } from '../transport/transport.js'
import type { RunningCall, SlotLender, TakeBack } from './running-call.js'

/** Where a server's calls wait for their delay and for a slot. */
export class WaitingRoom implements SlotLender {
  size = 0
  readonly hasLimit: boolean
  readonly #closing = new LazyAbort()
  readonly #slots: Slots
  readonly #maxBuffered: number

  constructor(slots: Slots, maxBuffered: number) {
    this.hasLimit = Number.isFinite(slots.free)
    this.#slots = slots
    this.#maxBuffered = maxBuffered
  }

  get closing(): AbortSignal {
    return this.#closing.signal
  }

  close(): void {
    this.#closing.abort(new AsirError('closed', 'the server is closing'))
  }

  overloaded(): AsirError {
    return new AsirError('overloaded', `${this.#maxBuffered} calls are waiting on the server (maxBuffered)`)
  }

  /** Runs `go` as soon as the call is due and has a slot, before anything can abort it. */
  async wait<Value>(
    call: RunningCall,
    delivery: Delivery | undefined,
    go: () => Value | Promise<Value>,
  ): Promise<Value> {
    const { message, signal } = call
    if (delivery && 'onRevoked' in delivery)
      delivery.onRevoked = (reason) => (call.started && !call.lentSlot) || call.abort(reason)
    this.size++
    // The wall clock can be set back while a timer runs, so ask it again afterwards.
    for (let left = remainingDelay(message); left > 0 && !signal.aborted; left = remainingDelay(message)) {
      const isFake = timersAreFaked()
      await sleep(left, signal)
      if (isFake && !signal.aborted) endDelay(message)
    }
    const granted = await this.#slots.take(signal)
    this.size--
    if (granted && !signal.aborted) return go()
    if (granted) this.#slots.release()
    throw wrapError(signal.reason, 'aborted', 'not started', false)
  }

  lend(call: RunningCall, delivery: Delivery | undefined): TakeBack {
    if (call.answered || call.lentSlot) return async () => {}
    call.lentSlot = true
    this.#slots.release()
    const fromWorker = delivery?.lendSlot?.()
    const keep = (): void => {
      if (call.answered) this.#slots.release()
      else call.lentSlot = false
    }
    return async () => {
      if (fromWorker) await fromWorker()
      return this.#slots.tryTake() ? keep() : this.wait(call, delivery, keep)
    }
  }

  /** A slow sender must not keep other calls from running, so its call gives up its slot while its Blobs arrive. */
  async duringUpload(call: RunningCall, delivery: Delivery, reading: Promise<unknown>): Promise<unknown> {
    if (call.answered) return reading
    const takeBack = this.lend(call, delivery)
    await reading
    if (this.#slots.free < 1 && this.size >= this.#maxBuffered) throw this.overloaded()
    return takeBack()
  }
}
