import { AsirError } from '../base/asir-error.js'

export const NO_STREAMS =
  'queues, broadcast, zmq and one-way calls carry no streams; two-way calls over tcp, http, ws, subprocess and thread do'

export function serverClosed(): AsirError {
  return new AsirError('closed', 'the server closed before the stream had ended', { mayHaveRun: true })
}

export function noStreams(what: string, mayHaveRun = false): AsirError {
  return new AsirError('invalid', `${what}: ${NO_STREAMS}`, { mayHaveRun })
}
