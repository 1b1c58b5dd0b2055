import { sharedState } from '../base/shared-state.js'
import type { Message } from '../message/message.js'

export const callWatcher = sharedState<{ onCall?: (message: Message) => void }>('call-watcher', () => ({}))

/** Has `onCall` hear of each call that any client makes, until this is called again. For code that must make none. */
export function watchCalls(onCall: ((message: Message) => void) | undefined): void {
  callWatcher.onCall = onCall
}
