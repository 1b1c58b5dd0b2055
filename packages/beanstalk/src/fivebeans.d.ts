// The client alone: the package's index also loads its job runner, and with it yargs.
declare module 'fivebeans/lib/client.js' {
  import type { Socket } from 'node:net'

  export default class Client {
    constructor(host: string, port: number)
    stream: Socket
    handlers: [parser: object, callback: unknown][]
    connect(): void
    on(event: 'error', listener: (error: Error) => void): void
    tryHandlingResponse(): void
  }
}
