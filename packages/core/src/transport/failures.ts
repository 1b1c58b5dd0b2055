import { AsirError, describeError } from '../base/asir-error.js'
import { callName } from '../message/identity.js'
import type { Message } from '../message/message.js'

function about(address: string | undefined, message: Message): string {
  return address ? `${address}: ${callName(message)}` : callName(message)
}

export function timedOut(
  address: string | undefined,
  message: Message,
  ms: number,
  mayHaveRun: boolean,
): AsirError {
  const state = mayHaveRun ? '' : ', before it could be sent'
  const text = `${about(address, message)} timed out after ${Math.round(ms)} ms${state}`
  return new AsirError('timeout', text, { mayHaveRun })
}

export function aborted(
  address: string | undefined,
  message: Message,
  signal: AbortSignal,
  mayHaveRun: boolean,
): AsirError {
  const cause: unknown = signal.reason
  // A call that inherited its signal ends because the outer call's time ran out.
  const code = cause instanceof AsirError && cause.code === 'timeout' ? 'timeout' : 'aborted'
  const text = `${about(address, message)} was aborted: ${describeError(cause)}`
  return new AsirError(code, text, { cause, mayHaveRun })
}

export function closed(address: string | undefined, message: Message, mayHaveRun: boolean): AsirError {
  const state = mayHaveRun
    ? 'had no answer when the transport closed'
    : 'was not sent: the transport is closed'
  return new AsirError('closed', `${about(address, message)} ${state}`, { mayHaveRun })
}
