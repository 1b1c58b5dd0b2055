import type { JobOptions, Transport, WireOptions } from '@asir/core'

/** What a transport promises. Each capability turns on the tests for it. */
export interface Capabilities {
  /** It brings Results back. */
  twoWay: boolean
  /** A caller's timeout or abort reaches the running method's signal. */
  aborts?: boolean
  /** Callers talk straight to the server, so they notice when it is absent or dies. */
  direct?: boolean
  /** Messages wait for a server that is not there yet. */
  durable?: boolean
  /** It has `queue`, and takes `attempts`, `backoff` and `maxCrashes`. Give its `source` a short lease. */
  queue?: boolean
  /** Calls from one caller start in the order in which they were made. */
  ordered?: boolean
  /** It takes `coder` and `maxPayload`. Default true. */
  wireOptions?: boolean
  /** It runs `probeServices`, from `@asir/testing/probe`, by itself, and `serve` is not called. Needs `twoWay`. */
  builtInServer?: boolean
  /** Its built-in server runs in a process or thread that is replaced when it exits. */
  replacesWorkers?: boolean
}

export interface TransportSubject {
  capabilities: Capabilities
  /** An address that no other test uses, such as one with port 0. */
  address(): string | Promise<string>
  /** Makes the transport for either end. A caller's gets the server's `url` as its address. */
  create(address: string, options: WireOptions & JobOptions): Transport
  /**
   * ES module code that declares `const transport` for this address. It runs in a child process, from the
   * current folder, and turns on the tests of exits and kills.
   */
  source?(address: string): string
}
