/** Node's `process`, where it works. Next.js's edge runtime has one without a `pid`, whose functions all throw. */
export const nodeProcess: NodeJS.Process | undefined = globalThis.process?.pid
  ? globalThis.process
  : undefined
