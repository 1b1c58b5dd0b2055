import { checkOptions } from '../base/option-names.js'
import type { OneWayOf, Transport } from '../transport/transport.js'
import { ATTEMPT_OPTIONS, type AttemptOptions, Attempts } from './attempts.js'
import { composite } from './parts.js'

/** The options of `fallback`. */
export type FallbackOptions = AttemptOptions

/** Tries the transports in order until one takes the message. */
export function fallback<const Parts extends readonly Transport[]>(
  transports: Parts,
  options: FallbackOptions = {},
): Transport<OneWayOf<Parts[number]>> {
  checkOptions('fallback', options, ATTEMPT_OPTIONS)
  const whole: Transport<OneWayOf<Parts[number]>> = composite(
    'fallback',
    transports,
    async (message, limits) => {
      const attempts = new Attempts(message, limits, whole.passesReferences, options)
      return attempts.run(async () => {
        for (const transport of transports) {
          const outcome = await attempts.try(transport, () => true)
          if (outcome !== 'again') return outcome
        }
        throw await attempts.giveUp('fallback_failed', 'failed on every transport')
      })
    },
  )
  return whole
}
