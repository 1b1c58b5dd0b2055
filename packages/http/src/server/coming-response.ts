import { AsirError } from '@asir/core'

export function tooLate(header: string): AsirError {
  const text = `cannot set ${header}: the response has begun. List the service in the server's setsHeaders option`
  return new AsirError('invalid', text)
}

/** The headers of the Response that `fetchHandler` will make, with the methods that Node's response has for them. */
export class ComingResponse {
  readonly headers: Headers = new Headers()
  /** From then on, changing a header throws. */
  headersSent = false

  constructor() {
    for (const method of ['set', 'append', 'delete'] as const) {
      const change = this.headers[method].bind(this.headers)
      const value = (name: string, text: string): void => {
        if (this.headersSent) throw tooLate(name)
        change(name, text)
      }
      Object.defineProperty(this.headers, method, { value })
    }
  }

  setHeader(name: string, value: string | number | readonly string[]): this {
    this.headers.delete(name)
    return this.appendHeader(name, value)
  }

  appendHeader(name: string, value: string | number | readonly string[]): this {
    for (const item of [value].flat()) this.headers.append(name, String(item))
    return this
  }
}
