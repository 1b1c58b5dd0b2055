import type { Middleware } from '../message/message.js'
import { logging } from './logging.js'

/** What `ASIR_DEBUG=1` puts in front of every client and server. */
export function debugMiddleware(end: 'client' | 'server'): Middleware[] {
  const setting = globalThis.process?.env?.ASIR_DEBUG
  return setting && setting !== '0' && setting !== 'false' ? [logging({ label: end })] : []
}
