import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { project } from './project.js'

const SUBPROCESS = JSON.stringify(join(import.meta.dirname, '../../subprocess/dist/index.js'))
const tsconfig = (target) => JSON.stringify({ compilerOptions: { paths: { '@app/name': [target] } } })

/** The project is in `sub`, and the folder above gives the same alias another meaning. */
function nested(type) {
  const parent = project('transports: {}')
  mkdirSync(join(parent.dir, 'sub/config'), { recursive: true })
  const files = {
    'tsconfig.json': tsconfig('./name.ts'),
    'name.ts': "export const name: string = 'outer'",
    'sub/package.json': JSON.stringify({ type }),
    'sub/tsconfig.json': tsconfig('./name.ts'),
    'sub/name.ts': "export const name: string = 'inner'",
    'sub/child.ts': `
      import { name } from '@app/name'
      import { serve, service } from '@asir/core'
      import { parent } from ${SUBPROCESS}
      void serve(parent(), [service('Child', { name: () => name })])`,
    'sub/config/asir.config.ts': `
      import { name } from '@app/name'
      import { client, remote, service } from '@asir/core'
      import { tcp } from '@asir/tcp'
      import { subprocess, thread } from ${SUBPROCESS}
      const pools = { child: subprocess('sub/child.ts'), thread: thread('sub/child.ts') }
      const Work = service('Work', {
        names: () => Promise.all([name, ...Object.values(pools).map((pool) => client(remote('Child'), pool).name())]),
      })
      export default { services: [Work], transports: { ...pools, api: tcp('unix://api.sock') }, pidDir: '../../.asir' }`,
  }
  for (const [file, text] of Object.entries(files)) parent.write(file, text)
  return (words, options) => parent.asir(`--config sub/config/asir.config.ts ${words}`, options)
}

test.each(['module', 'commonjs'])(
  "from a parent folder, workers and what they start follow a %s project's paths",
  async (type) => {
    const asir = nested(type)
    expect(await asir('start api worker')).toMatchObject({ code: 0, stderr: '' })
    const { stdout, stderr } = await asir('call api Work.names --json')
    expect([stdout.match(/inner|outer/g), stderr]).toEqual([['inner', 'inner', 'inner'], ''])
    await asir('stop api worker')
  },
)

test.each(['child', 'thread'])('so does a %s that the command itself starts', async (pool) => {
  expect((await nested('module')(`call ${pool} Child.name`)).stdout).toContain('inner')
})

test('TSX_TSCONFIG_PATH chooses another tsconfig', async () => {
  const env = { TSX_TSCONFIG_PATH: 'tsconfig.json' }
  expect((await nested('module')('call child Child.name', { env })).stdout).toContain('outer')
})
