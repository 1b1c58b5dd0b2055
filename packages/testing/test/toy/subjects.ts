import { toyQueue } from './queue.js'

const MODULE = new URL('queue.js', import.meta.url).href
const source = (address, options) =>
  `import { toyQueue } from '${MODULE}'; const transport = toyQueue('${address}', ${JSON.stringify(options)})`

/** With no `source`, and none of the capabilities that need the author's word. */
export const bare = (broker, fault = 'none') => ({
  capabilities: { twoWay: false, durable: true, queue: true, ordered: true },
  address: broker.address,
  create: (address, options) => toyQueue(address, { ...options, fault }),
})

/** With a `source` that takes no options, and has a lease of its own. */
export const plain = (broker, fault = 'none') => ({
  ...bare(broker, fault),
  source: (address) => source(address, { fault, lease: 1200 }),
})

/** With all that a queue can supply. */
export const full = (broker, fault = 'none') => ({
  capabilities: { twoWay: true, durable: true, queue: true, ordered: true, leases: true, network: true },
  address: broker.address,
  create: (address, options) => toyQueue(address, { ...options, fault, reply: true }),
  source: (address, options) => source(address, { ...options, fault, reply: true }),
  restartBroker: broker.restart,
})
