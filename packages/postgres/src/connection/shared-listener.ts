import { endsWithin } from '@asir/core'
import type { Borrower, OpenLink } from './connection-pool.js'
import type { Link } from './link.js'

type OnNotice = (payload: string) => void

/** A borrower's part in the connection that listens. */
export interface Listening {
  listen(channel: string, onNotice: OnNotice): Promise<boolean>
  ping(): Promise<unknown>
  leave(): void
}

// A borrower may leave during its ping because the connection is silent, or only because it is closing.
const LAST_ANSWER = 1000

/** One connection that listens for all its borrowers. It runs nothing else, since a busy one hears nothing. */
export class SharedListener {
  /** It takes no new borrower. */
  isOver = false
  readonly #opening = new AbortController()
  readonly #link: Promise<Link>
  readonly #borrowers = new Set<Borrower>()
  readonly #channels = new Map<string, { readonly heard: Promise<boolean>; readonly all: Set<OnNotice> }>()

  constructor(open: OpenLink) {
    this.#link = open({
      signal: this.#opening.signal,
      lost: (cause) => this.#end(cause),
      heard: () => {
        for (const borrower of this.#borrowers) borrower.heard()
      },
    })
    this.#link.catch(() => {
      this.isOver = true
    })
  }

  join(borrower: Borrower): Listening {
    const own: (readonly [channel: string, onNotice: OnNotice])[] = []
    let asked: Promise<unknown> | undefined
    const ask = <Answer>(answer: Promise<Answer>): Promise<Answer> => {
      asked = answer
      return answer.finally(() => {
        if (asked === answer) asked = undefined
      })
    }
    this.#borrowers.add(borrower)
    return {
      listen: (channel, onNotice) => {
        own.push([channel, onNotice])
        return ask(this.#listen(channel, onNotice))
      },
      ping: () => ask(this.#link.then((link) => link.ping())),
      leave: () => {
        this.#borrowers.delete(borrower)
        if (this.#borrowers.size === 0) return this.#end(new Error('the connection was closed'))
        for (const [channel, onNotice] of own) this.#unlisten(channel, onNotice)
        if (asked) void this.#endUnless(asked)
      },
    }
  }

  #listen(channel: string, onNotice: OnNotice): Promise<boolean> {
    const all = new Set<OnNotice>()
    const tell: OnNotice = (payload) => {
      for (const each of all) each(payload)
    }
    const known = this.#channels.get(channel) ?? {
      all,
      heard: this.#link.then((link) => link.listen(channel, tell)),
    }
    this.#channels.set(channel, known)
    known.all.add(onNotice)
    return known.heard
  }

  #unlisten(channel: string, onNotice: OnNotice): void {
    const known = this.#channels.get(channel)
    if (!known?.all.delete(onNotice) || known.all.size > 0) return
    this.#channels.delete(channel)
    this.#link.then((link) => link.unlisten?.(channel)).catch(() => {})
  }

  async #endUnless(answer: Promise<unknown>): Promise<void> {
    if (!(await endsWithin(LAST_ANSWER, answer)))
      this.#end(new Error('the connection that listens does not answer'))
  }

  #end(cause: unknown): void {
    this.isOver = true
    const borrowers = [...this.#borrowers]
    this.#borrowers.clear()
    // This closes it, open or not.
    this.#opening.abort(cause)
    for (const borrower of borrowers) borrower.lost(cause)
  }
}
