// The entry for loaders that know only CommonJS, such as Jest's, in which vitest cannot load.
import { AsirError } from '@asir/core'

export { faultProxy } from './fault-proxy.js'
export { recorder } from './recorder.js'

const needsVitest = (suite: string) => (): never => {
  throw new AsirError('invalid', `${suite} declares vitest tests. Use it in a file that vitest runs`)
}

export const testCoder: () => never = needsVitest('testCoder')
export const testTransport: () => never = needsVitest('testTransport')
