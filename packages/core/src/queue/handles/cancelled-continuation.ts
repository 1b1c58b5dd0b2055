import { AsirError } from '../../base/asir-error.js'
import { quote } from '../../base/options.js'
import type { MessageCodec } from '../../encoding/message-codec.js'
import { continuationOf } from '../../message/continuation.js'
import { encapsulate, forwardable } from '../../message/exception.js'
import type { Message } from '../../message/message.js'
import type { JobRecord } from '../contract/job-steps.js'

/** The call that tells a job's continuation of its cancelling, if it has one. No worker may ever see that job again. */
export function cancelledContinuation(codec: MessageCodec, record: JobRecord): Message | undefined {
  const { id, payload, retries, startedAt } = record
  let message: Message
  try {
    message = codec.decodeMessage(payload ?? '')
  } catch {
    // What cannot be decoded names no continuation, and can still be cancelled.
    return undefined
  }
  const { continueWith, identifier, terms } = message
  if (!continueWith) return undefined
  const error = new AsirError('aborted', `The job ${quote(id)} was cancelled`, {
    mayHaveRun: startedAt !== undefined,
  })
  const result = { exception: forwardable(encapsulate(error), false), identifier }
  return {
    ...continuationOf(message, continueWith, result),
    identifier: identifier && `${identifier}-cancelled${retries || ''}`,
    terms,
  }
}
