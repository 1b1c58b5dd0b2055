// Replaces extras.ts in a page, which has no environment to ask for ASIR_DEBUG.

import type { Middleware } from '../message/message.js'
import type { Transport } from '../transport/transport.js'
import { checkCallOption as fullCheck } from './call-option-rules.js'
import { withCallerFrames as fullFrames } from './caller-frames.js'
import { orRefusing as fullRefusing } from './proxy.js'

export const debugMiddleware = (): Middleware[] => []
export const refusingStreams = (transport: Transport): Transport => transport
export const blobBytesIn = (): number => 0
export const needsWatching = (): boolean => true
export let checkCallOption: typeof fullCheck = () => {}
export let orRefusing: typeof fullRefusing = (make) => make
export let withCallerFrames: typeof fullFrames = (thrown) => thrown

try {
  // Written so that a bundler drops it from a production build. Without a bundler there is no `process`.
  if (process.env.NODE_ENV !== 'production') {
    checkCallOption = fullCheck
    orRefusing = fullRefusing
    withCallerFrames = fullFrames
  }
} catch {}
