import type { ErrorListener, JobOptions, QueueLimits, Transport, WireOptions } from '@asir/core'

/** What a transport promises. Each capability turns on the tests for it. */
export interface Capabilities {
  /** It brings Results back. */
  twoWay: boolean
  /** A caller's timeout or abort reaches the running method's signal. */
  aborts?: boolean
  /** Callers talk straight to the server. Short for `reportsAbsence` and `reportsLoss`, which override it. */
  direct?: boolean
  /** A call to an absent server fails as `unavailable` and is never delivered. Once the server is back, calls arrive. */
  reportsAbsence?: boolean
  /** The calls that wait for a Result fail as `connection_lost` when their server dies or their connection is cut. */
  reportsLoss?: boolean
  /** Messages wait for a server that is not there yet, and outlive their sender. Default: as `queue`. */
  durable?: boolean
  /** It has `queue`, and takes `attempts`, `backoff` and `maxCrashes`. Give its `source` a short lease. */
  queue?: boolean
  /** Several workers can share its queue, and one that stops renewing loses its jobs after `lease` ms. */
  leases?: boolean
  /** Its queue keeps records, so that it has `$job`, pausing and schedules. Needs `queue`. */
  jobs?: boolean
  /** Its jobs have priorities and groups, and it takes `rate` and `groups`. Needs `jobs`. */
  limits?: boolean
  /** It takes `debounce`. Needs `jobs`. */
  debounce?: boolean
  /** It has `promote`. Needs `jobs`. */
  promote?: boolean
  /** Its jobs have journals, and so `job.log` and `history`. Needs `jobs`. */
  journals?: boolean
  /** It owns schedules, in `queue.timetable`. Needs `jobs`. */
  timetable?: boolean
  /** Its groups have settings of their own, through `queue.group`. Needs `limits`. */
  groupSettings?: boolean
  /** Its address names a TCP host and port that a proxy can stand in front of. It takes `silenceTimeout` and `onError`. */
  network?: boolean
  /** It connects with `node:net`, so that a child process can reset its sockets. Default true. */
  nodeSockets?: boolean
  /** It takes `maxCalls`, and holds back the calls beyond that. */
  backpressure?: boolean
  /** A Result may be a stream, and Blobs travel both ways. Needs `twoWay`. */
  streams?: boolean
  /** An argument may be a stream too. Default: as `streams`. */
  uploads?: boolean
  /** Calls from one caller start in the order in which they were made. */
  ordered?: boolean
  /** It takes `coder` and `maxPayload`. Default true. */
  wireOptions?: boolean
  /** It runs `probeServices`, from `@asir/testing/probe`, by itself, and `serve` is not called. Needs `twoWay`. */
  builtInServer?: boolean
  /** Its built-in server runs in a process or thread that is replaced when it exits. */
  replacesWorkers?: boolean
}

/** What a test asks of a transport in a child process. `JSON.stringify` writes all of it. */
export interface SourceOptions extends JobOptions, QueueLimits {
  /** For a queue: the ms after which a claim that is not renewed ends. Callers get it too. */
  lease?: number
}

/** What a test asks of a transport. Each test sets only what it needs. */
export interface SubjectOptions extends WireOptions, SourceOptions {
  /** With `network`: the ms within which a silent connection is reported and replaced. */
  silenceTimeout?: number
  /** With `network`: hears of a caller's connection that went silent. */
  onError?: ErrorListener
  /** With `backpressure`: the calls that may run at once. */
  maxCalls?: number
}

/** Tells `testTransport` how to make a transport, and what that transport promises. */
export interface TransportSubject {
  capabilities: Capabilities
  /** An address that no other test uses, such as one with port 0. */
  address(): string | Promise<string>
  /** Makes the transport for either end. A caller's gets the server's `url` as its address. */
  create(address: string, options: SubjectOptions): Transport
  /**
   * ES module code that declares `const transport` for this address, with these options. It runs in a child
   * process, from the current folder, and turns on the tests of exits and kills.
   */
  source?(address: string, options?: SourceOptions): string
  /** Stops the broker, and resolves once it answers again at the same address. It need not keep its jobs. */
  restartBroker?(): unknown
  /** With `jobs`: names every key, row or file that is stored for the tracked jobs at this address. */
  stored?(address: string): readonly string[] | Promise<readonly string[]>
  /**
   * Runs several checks at once, as many as vitest's `maxConcurrency`, which is quicker because most of them wait.
   * `address` and `create` must then not use vitest's global `onTestFinished`, which cannot tell the tests apart.
   */
  concurrent?: boolean
  /** Leaves out the checks that replies do not affect. For a queue with `reply` that is also tested without it. */
  repliesOnly?: boolean
}

/** A test that `testTransport` did not declare. */
export interface LeftOutTest {
  readonly title: string
  /** What the subject lacks, such as `source` or `network`. */
  readonly needs: readonly string[]
  /** Why, and what to supply. */
  readonly reason: string
}
