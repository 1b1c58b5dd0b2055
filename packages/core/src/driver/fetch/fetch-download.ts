import type { CoderStages } from '../../coders/coder.js'
import type { EncapsulatedException, Result } from '../../message/message.js'
import { type ItemFrame, StreamReceiver, UNREAD, UNREAD_TIME } from '../../multiplexing/stream-receiver.js'
import { type Attachment, assemble } from '../../streams/manifest.js'
import { Stream, stateOf } from '../../streams/stream.js'
import type { CallerState, CallerTools } from './caller-internals.js'
import type { FetchCall, FetchRequest } from './fetch-driver.js'

/** The streams and Blobs that are arriving in one response. */
interface Download {
  /** By a call's id and the attachment's number. */
  readonly receivers: Map<string, StreamReceiver>
  /**
   * A placeholder among the pending calls for each Result whose attachments have not ended. A lost response or a close
   * fails it, and so ends them.
   */
  readonly placeholders: FetchCall[]
  sendControl(label: string): void
  onFull(full: boolean): void
}

// The ms to wait before a failed control request fails its streams. A server also forgets a response once it has
// written all of it, and then the ends of the streams are still on their way.
const CONTROL_FAILURE_WAIT = 2000

const downloads = new WeakMap<FetchRequest, Download>()

function begin(
  [driver, , , coder]: CallerState,
  [fail, , , toThrown]: CallerTools,
  call: FetchCall,
): Download {
  const request = call.request as FetchRequest
  const stages = coder.stages as CoderStages
  const receivers = new Map<string, StreamReceiver>()
  const placeholders: FetchCall[] = []
  const lines: string[] = []
  let handle: string | undefined
  let room: Promise<void> | undefined
  let onRoom = (): void => {}

  function toItemFrame(kind: string, cost: number, payload: Uint8Array): ItemFrame {
    const size = payload.length
    if (kind === 'items')
      return { cost, size, open: () => stages.read(payload) as unknown[], revive: stages.revive }
    if (stages.chained) throw new TypeError('bytes came that had not been through the coder')
    const copy = (kind === 'buffer' && globalThis.Buffer?.from(payload)) || new Uint8Array(payload)
    return { cost, size, open: () => [copy], revive: (item) => item }
  }

  function postLines(): void {
    if (!handle || lines.length === 0) return
    const body = [handle, ...lines.splice(0)].join('\n')
    driver.post(body, call.headers, 'steering').catch(() => {
      const text =
        'its credit did not reach the server that has it. Behind a load balancer, write the method as an async generator'
      if (body.includes('credit'))
        setTimeout(() => fail(placeholders, text, 'connection_lost'), CONTROL_FAILURE_WAIT)
    })
  }

  request.onFrame = (kind, [id, index, cost = 0] = [], payload = new Uint8Array()) => {
    const receiver = receivers.get(`${id},${index}`)
    if (kind === 'silence')
      fail(placeholders, 'the connection went silent (silenceTimeout)', 'connection_lost')
    else if (kind === 'handle') {
      handle = new TextDecoder().decode(payload)
      postLines()
    } else if (kind === 'end') {
      const [exception] = coder.decode(payload) as [EncapsulatedException | null]
      receiver?.end(exception ? { error: toThrown(exception) } : undefined)
    } else if (/^(items|bytes|buffer)$/.test(kind)) receiver?.push(toItemFrame(kind, cost, payload))
    return room
  }

  // A response of several calls is never paused, and its streams are held back by credit instead.
  const isShared = request.calls.length > 1
  const download: Download = {
    receivers,
    placeholders,
    sendControl: (label) => isShared && lines.push(label) === 1 && queueMicrotask(postLines),
    onFull(full) {
      onRoom()
      room = undefined
      if (full && !isShared)
        room = new Promise((resolve) => {
          onRoom = resolve
        })
    },
  }
  downloads.set(request, download)
  return download
}

/** Settles a call whose Result has attachments. `unpack` makes that Result from them. */
export function download(
  state: CallerState,
  tools: CallerTools,
  call: FetchCall,
  manifest: readonly Attachment[],
  unpack: (attached: unknown[]) => Result,
): void {
  const [{ address }, , , , , pending] = state
  const [fail, , , , aborted] = tools
  const { message, signal } = call
  const request = call.request as FetchRequest
  const { receivers, placeholders, sendControl, onFull } = downloads.get(request) ?? begin(state, tools, call)
  const id = request.calls.indexOf(call) + 1
  let open = manifest.length
  let unread: ReturnType<typeof setTimeout> | undefined

  const own = manifest.map(({ size }, index) => {
    const key = `${id},${index}`
    const receiver = new StreamReceiver({
      onStart: () => clearTimeout(unread),
      grant: (cost) => size === undefined && sendControl(`credit=${key},${cost}`),
      onFull,
      onClosed(early) {
        receivers.delete(key)
        if (early) sendControl(`stop=${key}`)
        if (--open > 0) return
        clearTimeout(unread)
        pending.delete(placeholder)
        if (early && !request.calls.some((other) => pending.has(other))) request.stop.abort()
      },
    })
    receivers.set(key, receiver)
    return receiver
  })
  const cut = (error: unknown): void => {
    for (const receiver of own) receiver.end({ error }, true)
  }
  const placeholder: FetchCall = { message, request, payload: '', resolve: cut, reject: cut }
  placeholders.push(placeholder)
  request.calls.push(placeholder)
  pending.set(placeholder, undefined)
  const outcome = pending.get(call)
  if (!outcome) cut(undefined)
  outcome?.catch(cut)

  function resolve(attached: unknown[]): void {
    const result = unpack(attached)
    const stream = stateOf(result.result)
    if (stream) {
      const onAbort = (): void => stream.fail(aborted(address, message, signal as AbortSignal, true))
      const failing: FetchCall = { ...placeholder, reject: (error) => stream.fail(error) }
      signal?.addEventListener('abort', onAbort)
      void stream.ended.then(() => signal?.removeEventListener('abort', onAbort))
      if (open > 0) unread = setTimeout(() => fail([failing], UNREAD, 'timeout'), UNREAD_TIME)
    }
    call.resolve(result)
  }

  // The response may end before this does, and must not fail the call then.
  call.request = { ...request }
  const values = own.map((receiver, index) => {
    const attachment = manifest[index] as Attachment
    return attachment.size === undefined ? new Stream(receiver) : assemble(receiver, attachment)
  })
  Promise.all(values)
    .then(resolve)
    .catch((cause) => fail([call], cause, 'decode', true))
}
