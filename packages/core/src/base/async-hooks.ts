import { nodeProcess } from './node-process.js'

export interface AsyncStorage<Store> {
  run<Value>(store: Store, work: () => Value): Value
  getStore(): Store | undefined
  disable(): void
}

interface AsyncHooks {
  readonly AsyncLocalStorage: new <Store>() => AsyncStorage<Store>
  readonly AsyncResource: new (type: string) => { runInAsyncScope<Value>(work: () => Value): Value }
}

/** Node's module, where the runtime has it. Asked for this way, it stays out of a browser's bundle. */
export function asyncHooks(): AsyncHooks | undefined {
  return nodeProcess?.getBuiltinModule?.('node:async_hooks')
}
