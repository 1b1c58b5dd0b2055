import { AsirError } from '../base/asir-error.js'
import { NO_STREAMS } from '../values/web-values.js'

export function serverClosed(): AsirError {
  return new AsirError('closed', 'the server closed before the stream had ended', { mayHaveRun: true })
}

export function noStreams(what: string, mayHaveRun = false): AsirError {
  return new AsirError('invalid', `${what}: ${NO_STREAMS}`, { mayHaveRun })
}

export function alreadyRead(): AsirError {
  return new AsirError('invalid', 'an argument is a stream that an earlier call or attempt has read')
}
