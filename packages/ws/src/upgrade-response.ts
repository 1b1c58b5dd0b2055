import { validateHeaderName, validateHeaderValue } from 'node:http'
import { AsirError } from '@asir/core'

type Value = string | number | readonly string[]

/** The headers that accept a connection. Only `context` can set them, since no method runs before they are sent. */
export class UpgradeResponse {
  headersSent = false
  #headers: [name: string, value: string][] = []

  setHeader(name: string, value: Value): this {
    this.#headers = this.#headers.filter(([other]) => other.toLowerCase() !== name.toLowerCase())
    return this.appendHeader(name, value)
  }

  appendHeader(name: string, value: Value): this {
    if (this.headersSent)
      throw new AsirError('invalid', `cannot set ${name}: over ws, only the context option can set a header`)
    validateHeaderName(name)
    for (const text of [value].flat().map(String)) {
      validateHeaderValue(name, text)
      this.#headers.push([name, text])
    }
    return this
  }

  /** Gives the lines to send. No header can be set after this. */
  finish(): string[] {
    this.headersSent = true
    return this.#headers.map(([name, value]) => `${name}: ${value}`)
  }
}
