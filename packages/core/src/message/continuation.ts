import type { Continuation, Message, Result } from './message.js'

/** The call that hands the Result of `first` to its continuation. */
export function continuationOf(first: Message, next: Continuation, result: Result): Message {
  const message: Message = {
    receiver: next.service,
    selector: next.method,
    arguments: [result],
    oneWay: true,
  }
  if (first.metadata) message.metadata = first.metadata
  // A job may fail and then succeed after an operator's retry, and `dedupe` must let both endings through.
  if (first.identifier)
    message.identifier = `${first.identifier}-${result.exception ? 'failed' : 'continued'}`
  return message
}
