import { checkOptions } from '../base/option-names.js'
import { toThrown } from '../message/exception.js'
import { callName } from '../message/identity.js'
import { certainlyDidNotRun, isRefused } from '../message/may-have-run.js'
import type { Result } from '../message/message.js'
import { holdsStream } from '../streams/holds-stream.js'
import { noStreams } from '../streams/refusals.js'
import { stateOf } from '../streams/stream.js'
import type { OneWayOf, Transport } from '../transport/transport.js'
import { type AttemptOptions, Attempts } from './attempts.js'
import { composite } from './parts.js'

/** The options of `broadcast`. */
export interface BroadcastOptions extends Pick<AttemptOptions, 'onError' | 'attemptTimeout'> {
  /** Go on after a transport fails or a service throws, and fail only if all do. Default false. */
  continueOnError?: boolean
}

/** Sends to every transport, one after another, and answers with the last Result. */
export function broadcast<const Parts extends readonly Transport[]>(
  transports: Parts,
  options: BroadcastOptions = {},
): Transport<OneWayOf<Parts[number]>> {
  checkOptions('broadcast', options, { onError: 1, attemptTimeout: 1, continueOnError: 1 })
  const whole: Transport<OneWayOf<Parts[number]>> = composite(
    'broadcast',
    transports,
    async (message, limits) => {
      if (holdsStream(message.arguments)) throw noStreams(`an argument of ${callName(message)} is a stream`)
      const attempts = new Attempts(message, limits, whole.passesReferences, options)
      const successes: (Result | undefined)[] = []
      let exception: Result | undefined
      return attempts.run(async () => {
        for (const [index, transport] of transports.entries()) {
          let result: Result | undefined
          try {
            result = await attempts.send(transport, index + 1)
          } catch (error) {
            await attempts.record(error, certainlyDidNotRun(error))
            if (options.continueOnError && !limits?.signal?.aborted) continue
            throw attempts.final(error)
          }
          if (stateOf(result?.result)) {
            const refusal = noStreams(`${callName(message)} is a stream`, true)
            stateOf(result?.result)?.fail(refusal)
            throw refusal
          }
          if (result?.identifier) result.identifier = message.identifier
          if (!result?.exception) {
            successes.push(result)
            continue
          }
          if (!options.continueOnError) return result
          exception = result
          await attempts.record(toThrown(result.exception), isRefused(result))
        }
        if (successes.length > 0) return successes.at(-1)
        if (exception) return exception
        throw attempts.final(attempts.errors.at(-1))
      })
    },
  )
  return whole
}
