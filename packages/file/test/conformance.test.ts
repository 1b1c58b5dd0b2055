import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { asInManual, tempDirs } from '@asir/test-support'
import { testTransport } from '@asir/testing'
import { file, pipe } from '../src/index.js'

const newDir = tempDirs()

const subject = (create, capabilities) => ({
  capabilities: asInManual(create.name, {
    twoWay: false,
    ordered: true,
    nodeSockets: false,
    ...capabilities,
  }),
  concurrent: true,
  address: () => join(newDir(), 'messages'),
  create,
  source: (path, options) =>
    `import { ${create.name} } from '@asir/file'; const transport = ${create.name}(${JSON.stringify(path)}, ${JSON.stringify(options)})`,
})

testTransport('file', {
  ...subject(file, {
    durable: true,
    queue: true,
    jobs: true,
    debounce: true,
    promote: true,
    journals: true,
    timetable: true,
  }),
  stored: (path) => readdirSync(`${path}.jobs`).filter((name) => !name.includes('lock')),
})
testTransport('pipe', subject(pipe, { reportsAbsence: true }))
