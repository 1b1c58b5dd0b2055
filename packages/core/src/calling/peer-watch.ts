import { Watchdog } from '../connection/watchdog.js'
import type { RouteLink } from './route.js'

export interface WatchedPeer {
  /** Undefined until the peer has shown whether it sends heartbeats. */
  answersPings(): boolean | undefined
  /** A call is waiting for it. */
  isAwaited(): boolean
  /** Runs at each heartbeat while it answers pings. `quiet` says that nothing came since the last. */
  onBeat?(quiet: boolean): void
  /** Runs before the link is retired. */
  onSilent?(): void
}

/** What `watchPeer` gives. Call `heard` whenever the peer sends anything, and `stop` when the connection ends. */
export interface PeerWatch {
  /** This process has itself been silent for so long that the peer may have given up on it. */
  readonly lapsed: boolean
  heard(): void
  /** A call has timed out while it waited for the peer. */
  onTimeout(): void
  stop(): void
}

/**
 * Retires a link whose peer has gone silent. A peer that cannot be pinged is also silent during a long call, so its
 * link is retired without a report. The report follows only if a call then times out.
 */
export function watchPeer(
  link: Pick<RouteLink<unknown>, 'retire' | 'silent'>,
  timeout: number,
  peer: WatchedPeer,
): PeerWatch {
  let suspected = false
  let unanswered = false
  const watchdog = new Watchdog(timeout, {
    onBeat(quiet) {
      if (peer.answersPings()) peer.onBeat?.(quiet > 0)
      else if (!peer.isAwaited() && !unanswered) watchdog.heard()
    },
    onSilent() {
      peer.onSilent?.()
      if (peer.answersPings() !== false || unanswered) return link.silent()
      suspected = true
      link.retire()
    },
  })
  return {
    get lapsed() {
      return watchdog.lapsed
    },
    heard() {
      watchdog.heard()
      suspected = false
      unanswered = false
    },
    onTimeout() {
      unanswered = true
      if (suspected) link.silent()
    },
    stop: () => watchdog.stop(),
  }
}
