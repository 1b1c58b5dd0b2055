import { wrapError } from '../../base/asir-error.js'
import { LIMITS, numberOption } from '../../base/options.js'
import type { Payload } from '../../base/payload.js'
import { type OutboxOptions, outbox } from '../../calling/outbox.js'
import { packRecord, RECORD_BATCH } from '../../calling/pack-record.js'
import { connectionSettings } from '../../connection/connection-options.js'
import { messageCodec } from '../../encoding/message-codec.js'
import type { WireOptions } from '../../encoding/wire-options.js'
import { remainingDelay } from '../../message/delay.js'
import { errorReporter } from '../../transport/report.js'
import type { Handler, Listener, ListenOptions } from '../../transport/transport.js'
import { type Driven, type Listening, startListening, stopListening } from '../listening.js'
import { type RequestSetup, requestCarrier } from './request-carrier.js'
import type { RequestDriver } from './request-driver.js'
import { requestServer } from './request-server.js'

/** The options that every transport from `defineRequest` takes. */
export interface RequestOptions extends WireOptions, OutboxOptions {
  /** Calls that a server runs at once; more wait until one ends. Default 1,024. */
  maxCalls?: number
}

type OneWayOfDriver<Driver> = Driver extends { oneWay: infer OneWay extends boolean } ? OneWay : false

/** Makes a transport from a driver that sends one payload and gets its reply. */
export function defineRequest<const Driver extends RequestDriver>(
  driver: Driver & RequestDriver,
  options: RequestOptions = {},
): Driven<Driver, OneWayOfDriver<Driver>> {
  const oneWay = driver.oneWay === true
  const codec = messageCodec(options)
  const maxCalls = numberOption('maxCalls', options.maxCalls, LIMITS.maxCalls)
  const maxBuffered = numberOption('maxBuffered', options.maxBuffered, LIMITS.maxBuffered)
  const setup: RequestSetup = { driver, codec, silenceTimeout: connectionSettings(options).silenceTimeout }
  const { send, close } = outbox<Payload>(
    {
      get address() {
        return driver.address
      },
      oneWay,
      batch: RECORD_BATCH,
      pack(call, limits, via) {
        const ms = limits?.timeout ?? LIMITS.timeout
        const timeout = call.oneWay || !Number.isFinite(ms) ? undefined : Math.ceil(ms)
        const wait = call.message.delay === undefined ? undefined : remainingDelay(call.message)
        const transit = codec.sequential ? { needsReply: call.oneWay && !oneWay } : { timeout, wait, via }
        return packRecord(codec, call, (message) => codec.encodeRequest(message, oneWay, transit))
      },
      open: (link, signal) => requestCarrier(setup, link, signal),
    },
    options,
  )

  async function listen(handler: Handler, listenOptions: ListenOptions = {}): Promise<Listener> {
    const onError = errorReporter(listenOptions.onError)
    const grace = numberOption('grace', listenOptions.grace, LIMITS.grace, 0)
    let url: string | undefined
    const server = requestServer(handler, {
      codec,
      maxCalls,
      maxBuffered,
      reserve: listenOptions.reserve,
      onError,
      report: (cause, code) => onError(wrapError(cause, code, url ?? driver.address)),
    })
    const listening = await startListening(
      driver.address,
      () => driver.listen?.(server.receive, { onError, grace }) as Listening,
    )
    url = listening.url ?? driver.address
    return {
      url,
      ended: listening.ended,
      async close() {
        server.stop()
        // A two-way server keeps listening until it has replied. A one-way server stops at once, so that it takes no
        // more messages.
        if (!oneWay) await server.idle()
        await stopListening(listening, server.idle())
        await server.idle()
      },
    }
  }

  const transport = {
    oneWay,
    get address() {
      return driver.address
    },
    send,
    close,
  }
  return Object.assign(transport, driver.listen && { listen }) as unknown as Driven<
    Driver,
    OneWayOfDriver<Driver>
  >
}
