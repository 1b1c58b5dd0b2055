import { promisify } from 'node:util'
import {
  credentials,
  makeClientConstructor,
  Server,
  ServerCredentials,
  type ServiceDefinition,
} from '@grpc/grpc-js'
import { fromJSON } from '@grpc/proto-loader'
import type { Caller } from '../work.js'

const types = { id: 'uint32', to: 'string', template: 'string', amount: 'double', urgent: 'bool' }
const fields = Object.fromEntries(
  Object.entries(types).map(([name, type], index) => [name, { type, id: index + 1 }]),
)
const methods = { echo: { requestType: 'Order', responseType: 'Order', comment: '' } }
const definition = fromJSON({ nested: { Order: { fields }, Bench: { methods } } }, { defaults: true })
  .Bench as ServiceDefinition
const OPTIONS = { 'grpc.enable_channelz': 0, 'grpc.enable_retries': 0, 'grpc.enable_http_proxy': 0 }

export const unary: Caller = {
  async serve() {
    const server = new Server(OPTIONS)
    server.addService(definition, {
      echo: (call: { request: unknown }, done: (error: null, value: unknown) => void) =>
        done(null, call.request),
    })
    return `127.0.0.1:${await promisify(server.bindAsync.bind(server))('127.0.0.1:0', ServerCredentials.createInsecure())}`
  },
  connect(url) {
    const bench = new (makeClientConstructor(definition, 'Bench'))(url, credentials.createInsecure(), OPTIONS)
    return promisify((bench.echo as () => void).bind(bench))
  },
}
