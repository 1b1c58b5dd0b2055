/** The part of a browser's XMLHttpRequest that is used here. */
interface Xhr {
  readonly upload: { onprogress(event: { loaded: number; total: number }): void }
  readonly readyState: number
  readonly status: number
  readonly responseText: string
  withCredentials: boolean
  onreadystatechange(): void
  onprogress(): void
  onloadend(): void
  open(method: string, url: string): void
  setRequestHeader(name: string, value: string): void
  getResponseHeader(name: string): string | null
  overrideMimeType(type: string): void
  send(body: unknown): void
  abort(): void
}

interface Posting {
  method: string
  headers: Headers
  body: string | Uint8Array | Blob
  credentials?: 'omit' | 'same-origin' | 'include'
  signal?: AbortSignal
}

type Reply = Pick<Response, 'status' | 'headers' | 'body'>

/** Like `fetch`, but tells the share of its body that has left, which in a page only XMLHttpRequest knows. */
export function uploadRequest(
  url: string,
  posting: Posting,
  onUploaded: (share: number) => void,
): Promise<Reply> {
  const { XMLHttpRequest: Request } = globalThis as { XMLHttpRequest?: new () => Xhr }
  const { method, headers, body, credentials, signal } = posting
  onUploaded(0)
  // A service worker has none, and it always sends the cookies of its own origin.
  if (!Request || credentials === 'omit') return fetch(url, posting)
  return new Promise((resolve, reject) => {
    const xhr = new Request()
    let read = 0
    const reply = new ReadableStream<Uint8Array>({
      start(controller) {
        xhr.onprogress = () => {
          const text = xhr.responseText.slice(read)
          read += text.length
          controller.enqueue(new Uint8Array(text.length).map((_, at) => text.charCodeAt(at)))
        }
        xhr.onloadend = () => {
          xhr.onprogress()
          controller.close()
          reject(new Error('the request failed'))
        }
      },
    })
    xhr.onreadystatechange = () => {
      if (xhr.readyState !== 2) return
      const type = xhr.getResponseHeader('content-type') ?? ''
      resolve({ status: xhr.status, headers: new Headers({ 'content-type': type }), body: reply })
    }
    xhr.upload.onprogress = ({ loaded, total }) => onUploaded(loaded / total)
    xhr.open(method, url)
    xhr.withCredentials = credentials === 'include'
    // Bytes can be read only once all have come, but text as it comes. This charset has a character for each byte.
    xhr.overrideMimeType('text/plain; charset=x-user-defined')
    for (const [name, value] of headers) xhr.setRequestHeader(name, value)
    signal?.addEventListener('abort', () => xhr.abort())
    xhr.send(body)
  })
}
