import type { AsirErrorCode } from '../../base/asir-error.js'
import type { Payload } from '../../base/payload.js'
import type { Coder } from '../../coders/coder.js'
import type { fromResultTuple } from '../../encoding/tuples.js'
import type { toThrown } from '../../message/exception.js'
import type { aborted } from '../../transport/failures.js'
import type { prepareToStream } from '../../values/extras.js'
import type { Envelope } from '../../values/tree.js'
import type { FetchCall, FetchDriver, FetchOptions } from './fetch-driver.js'

// What `fetchCaller` hands to the code that it loads on demand. If that code imported these instead, a bundler would
// split them off into a third file, which every page would have to fetch. They are tuples because names cost bytes.

export type CallerState = [
  driver: FetchDriver<unknown>,
  options: FetchOptions,
  coder: Coder<unknown, Payload>,
  resultCoder: Coder<unknown, Payload>,
  maxPayload: number,
  pending: Map<FetchCall, Promise<unknown> | undefined>,
]

export type CallerTools = [
  fail: (calls: FetchCall[], cause: unknown, code: AsirErrorCode, mayHaveRun?: boolean) => void,
  framed: (label: string, payload: Payload, size?: number) => Payload[],
  fromResultTuple: typeof fromResultTuple,
  toThrown: typeof toThrown,
  aborted: typeof aborted,
  prepareToStream: typeof prepareToStream,
  call: Envelope,
]
