import { asInManual } from '@asir/test-support'
import { testTransport } from '@asir/testing'
import { subprocess, thread } from '../src/index.js'

for (const create of [subprocess, thread]) {
  testTransport(create.name, {
    capabilities: asInManual(create.name, {
      twoWay: true,
      aborts: true,
      streams: true,
      ordered: true,
      backpressure: true,
      builtInServer: true,
      replacesWorkers: true,
      wireOptions: false,
    }),
    concurrent: true,
    address: () => new URL('worker.js', import.meta.url).href,
    create: (url, options) => create(url, { grace: 50, onError() {}, ...options }),
    source: (url) =>
      `import { ${create.name} } from '@asir/subprocess'; const transport = ${create.name}('${url}')`,
  })
}
