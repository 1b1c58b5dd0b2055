import { test } from 'node:test'
import '@asir/core'
import '@asir/http'
import scenes from './scenes.cjs'

for (const [name, scene] of Object.entries(scenes)) {
  test(name, { timeout: 10_000 }, ({ mock }) => {
    mock.timers.enable({ apis: process.argv[2].split(',') })
    return scene(
      (specifier) => import(specifier),
      (ms) => mock.timers.tick(ms),
    )
  })
}
