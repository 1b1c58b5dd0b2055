import { isDeepStrictEqual } from 'node:util'
import { AsirError, type CallContext, type ErrorListener, endsWithin, realTime } from '@asir/core'
import type { Welcome } from '@asir/core/driver'

/** Tells whether a connection with this context is to be ended. */
export type ContextFilter = (context: Partial<CallContext>) => unknown

/** A server that can end its callers' connections, as after a logout. */
export interface Disconnecting {
  /**
   * Ends each connection whose context the filter picks, and gives how many. Its running calls are answered and its
   * streams fail. The caller's next call connects again, and so passes through `context` again.
   */
  disconnect(filter: ContextFilter): number
}

/** One connection, from the start of its handshake. */
export interface Login {
  /** Resolves with the outcome of `context`, and with a signal that aborts when that no longer holds. */
  readonly welcome: Promise<Welcome>
  end(): void
}

export interface Logins extends Disconnecting {
  /** `check` runs the `context` option, and never rejects. */
  begin(check: () => Promise<Welcome>, recheckEvery: number, onError: ErrorListener): Login
}

const ended = (why: string): AsirError =>
  new AsirError('unavailable', `the server has ended this connection, because ${why}`)

/** Keeps a connection only for as long as its context is true. */
export function logins(): Logins {
  /** Each applies a filter, and tells whether that ended its connection. */
  const open = new Set<(filter: ContextFilter) => boolean>()

  function begin(check: () => Promise<Welcome>, recheckEvery: number, onError: ErrorListener): Login {
    const over = new AbortController()
    /** The filters that came during the handshake, whose `context` may have read the session before its logout. */
    const early: ContextFilter[] = []
    let first: Welcome | undefined
    let stopTimer = (): void => {}

    function apply(filter: ContextFilter): boolean {
      if (!first) early.push(filter)
      if (!first || first.refusal || over.signal.aborted) return false
      try {
        if (!filter(first.context ?? {})) return false
      } catch (error) {
        // As for a context without a user. The other connections must still be looked at.
        onError(error)
        return false
      }
      over.abort(ended('its context is no longer valid'))
      return true
    }

    async function recheck(): Promise<void> {
      const checking = check()
      if (!(await endsWithin(recheckEvery, checking)))
        return over.abort(ended('its context was not confirmed in time'))
      const { context, refusal } = await checking
      // Open streams hold the first context, so a connection cannot go on under another.
      if (refusal || !isDeepStrictEqual(context, first?.context))
        over.abort(refusal ?? ended('its context has changed'))
      recheckLater()
    }

    function recheckLater(): void {
      if (Number.isFinite(recheckEvery) && !over.signal.aborted)
        stopTimer = realTime.after(recheckEvery, recheck, false)
    }

    open.add(apply)
    return {
      welcome: check().then((welcome) => {
        first = welcome
        for (const filter of early.splice(0)) apply(filter)
        if (!welcome.refusal) recheckLater()
        return { ...welcome, signal: over.signal }
      }),
      end() {
        open.delete(apply)
        over.abort()
        stopTimer()
      },
    }
  }

  return {
    begin,
    disconnect(filter) {
      if (typeof filter !== 'function')
        throw new AsirError('invalid', 'disconnect takes a function of a context')
      return [...open].filter((apply) => apply(filter)).length
    },
  }
}
