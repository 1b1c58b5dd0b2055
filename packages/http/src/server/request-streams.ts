import { AsirError, type Responder, type ResponderPort } from '@asir/core'
import { HANDLE, SHARED, STREAMS } from '../content-types.js'
import type { Incoming, Upload } from './ports.js'

/** The shared requests that have streams or can be aborted in part, by the handles that only their callers know. */
export type Handles = Map<string, Responder>

/** Passes aborts, credits and stops on. False if this server has no such request. */
export function applyControl(handles: Handles, body: string): boolean {
  const [handle = '', ...labels] = body.split('\n')
  for (const label of labels) handles.get(handle)?.steer(label)
  return handles.has(handle)
}

const OWN_HANDLE = new RegExp(`${HANDLE}([\\w-]{32,64})(?:;|$)`)

/** What one request's responder needs for its upload and its streamed Results. */
export class RequestStreams {
  readonly port: Pick<ResponderPort, 'request' | 'onFull'> | undefined
  uploading = false
  readonly #handles: Handles
  #responder!: Responder
  #upload: Upload | undefined
  #handle: string | undefined
  #pauses = 0

  constructor(request: Incoming, handles: Handles, onIdle: () => void) {
    const type = request.peer.headers['content-type'] ?? ''
    const onFull = (full: boolean): void => {
      this.#pauses += full ? 1 : -1
      this.#upload?.pause(this.#pauses > 0)
    }
    const handle = type.includes(SHARED) ? () => this.#register() : undefined
    const own = handle && !request.isolated ? OWN_HANDLE.exec(type)?.[1] : undefined
    // A proxy that repeats a request must not take the first one's handle away.
    this.#handle = own && handles.has(own) ? undefined : own
    this.#handles = handles
    this.port = type.includes(STREAMS) ? { onFull, request: { onFull, onIdle, handle } } : undefined
  }

  open(responder: Responder): void {
    this.#responder = responder
    if (this.#handle) this.#register()
  }

  forget(): void {
    if (this.#handle) this.#handles.delete(this.#handle)
  }

  /** Resolves once `hasCall` or at the body's end, and goes on reading. */
  read(upload: Upload, hasCall: () => boolean): Promise<void> {
    this.#upload = upload
    this.uploading = true
    return new Promise((resolve, reject) => {
      const stop = (cause: unknown): void => {
        this.uploading = false
        this.#responder.endUploads(cause)
      }
      const onChunk = (chunk: Uint8Array): void => {
        try {
          if (this.uploading) this.#responder.push(chunk)
          if (hasCall()) resolve()
        } catch (cause) {
          stop(cause)
          reject(cause)
        }
      }
      const onEnd = (): void => {
        stop(new AsirError('connection_lost', 'the upload was cut short'))
        resolve()
      }
      upload.read(onChunk).then(onEnd, onEnd)
    })
  }

  end(): void {
    this.forget()
    if (this.uploading) this.#upload?.discard()
    this.uploading = false
    this.#upload = undefined
  }

  #register(): string {
    this.#handle ??= crypto.randomUUID()
    this.#handles.set(this.#handle, this.#responder)
    return this.#handle
  }
}
