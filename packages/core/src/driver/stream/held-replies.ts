import type { Payload } from '../../base/payload.js'
import { realTime } from '../../base/real-time.js'
import { guarded } from '../../base/thenable.js'
import { type Channel, destroyChannel } from './channel.js'

// The silence, in ms, after which a caller is taken to be waiting: with one message sent, and with several.
const FIRST_QUIET = 25
const LATER_QUIET = 1000
const MOST_HELD = 4 * 1024 * 1024

/**
 * For a sequential coder. A Ruby transport with `one_way` does not mark its messages, never reads, and closes, and a
 * reply that it leaves unread resets the connection with the calls still in it. A caller that wants its reply sends
 * nothing until it has it. So the first reply waits for a moment of silence, and if more comes instead, all wait
 * until the caller has finished.
 */
export function holdingReplies(channel: Channel): Channel {
  /** Undefined once the caller is known to wait for each reply. */
  let held: Payload[] | undefined = []
  let size = 0
  let sendsAhead = false
  let paused = false
  let ended = false
  let stopWaiting: (() => void) | undefined

  function release(): unknown {
    stopWaiting?.()
    const parts = held ?? []
    held = sendsAhead ? [] : undefined
    size = 0
    return parts.length === 0 || channel.closed || channel.write(parts)
  }

  function awaitQuiet(): void {
    stopWaiting?.()
    // While reading is paused, silence does not show that the caller waits. After the end, a reset would abort the
    // calls that are left.
    if (!held?.length || paused || ended) return
    stopWaiting = realTime.after(sendsAhead ? LATER_QUIET : FIRST_QUIET, () => guarded(release, destroy))
  }

  function destroy(): void {
    stopWaiting?.()
    destroyChannel(channel)
  }

  return {
    read: (events) =>
      channel.read({
        ...events,
        data(bytes) {
          if (held?.length) sendsAhead = true
          awaitQuiet()
          events.data(bytes)
        },
        end() {
          ended = true
          stopWaiting?.()
          events.end()
        },
        close(cause, unread) {
          held = undefined
          stopWaiting?.()
          events.close(cause, unread)
        },
      }),
    write(parts) {
      if (!held) return channel.write(parts)
      if (held.length > 0) sendsAhead = true
      for (const part of parts) {
        held.push(part)
        size += part.length
      }
      if (size > MOST_HELD) return release()
      awaitQuiet()
      return true
    },
    close() {
      release()
      return channel.close()
    },
    destroy,
    pause:
      channel.pause &&
      ((value) => {
        paused = value
        awaitQuiet()
        channel.pause?.(value)
      }),
    get closed() {
      return channel.closed
    },
  }
}
