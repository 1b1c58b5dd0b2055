import type { Payload } from '../../base/payload.js'
import type { LadenFrame } from '../../framing/laden-frame.js'

/** One connection that carries bytes both ways, in order. It need not keep the writes apart. */
export interface Channel {
  /** Core calls this once, before anything else. */
  read(events: ChannelEvents): void
  /**
   * Writes the parts in order. Return false when the peer is behind, and call `drain` once it has caught up.
   * `written` is given only under `trustWrites`, and is called once the parts have left this process.
   */
  write(parts: readonly Payload[], written?: () => void): unknown
  /** Delivers what was written, and hangs up. A promise may say when the delivery is done. */
  close(): unknown
  /** Hangs up at once, for a peer that may never answer. Default: `close`. */
  destroy?(): void
  /** Stops reading, or with false reads again. Without it, a caller that ignores the limits is cut off. */
  pause?(paused: boolean): void
  /** True once writing is pointless, where that is known before the `close` event. */
  readonly closed?: boolean
}

/** How a channel tells core what has happened on its connection. */
export interface ChannelEvents {
  /** Core keeps these bytes, so the driver must not use their memory again. */
  data(bytes: Uint8Array): void
  /** Takes a frame whose buffers were transferred beside it. Only for a driver with `cargo`. */
  laden?(frame: LadenFrame): void
  drain(): void
  /** The peer has finished writing but may still read. Only for a medium that can be half closed. */
  end(): void
  /**
   * The connection is gone, whoever ended it. Calls that were out on it fail with `connection_lost`. With `unread`, the
   * driver knows that the peer ran none of them, and an AsirError as the cause keeps its `mayHaveRun: false`.
   */
  close(cause?: unknown, unread?: boolean): void
}

/** Neither of these throws, since nothing more can be done with a channel that fails to close. */
export async function closeChannel(channel: Channel): Promise<void> {
  try {
    await channel.close()
  } catch {}
}

export function destroyChannel(channel: Channel): void {
  if (channel.destroy) channel.destroy()
  else void closeChannel(channel)
}
