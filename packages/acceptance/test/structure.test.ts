import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { packages, ROOT } from './workspace.js'

const filesIn = (dir, pattern) => readdirSync(dir, { recursive: true }).filter((file) => pattern.test(file))
const importsOf = (path) =>
  [...readFileSync(path, 'utf8').matchAll(/(?:\bfrom |^import |\bimport\()'([^']+)'/gm)].map(
    (match) => match[1],
  )
const SOURCE = /\.ts$/

describe.each(packages)('$name', ({ dir, name, dependencies = {}, peerDependencies = {} }) => {
  test("imports only core's public exports, Node and its own driver", () => {
    const allowed = Object.keys({ ...dependencies, ...peerDependencies })
    const strays = filesIn(join(dir, 'src'), SOURCE).flatMap((file) =>
      importsOf(join(dir, 'src', file)).filter((specifier) => {
        if (specifier.startsWith('.'))
          return !join(dir, 'src', file, '..', specifier).startsWith(join(dir, 'src'))
        if (specifier.startsWith('@asir/'))
          return !/^@asir\/(core|core\/node|core\/driver|core\/plain|core\/bundled|testing\/probe)$/.test(
            specifier,
          )
        return (
          !specifier.startsWith('node:') &&
          !allowed.some((driver) => `${specifier}/`.startsWith(`${driver}/`))
        )
      }),
    )
    expect(strays).toEqual([])
    expect(allowed.filter((other) => other.startsWith('@asir/'))).toEqual(
      name === '@asir/core' ? [] : ['@asir/core'],
    )
  })

  test('keeps its tests out of src', () => {
    expect(filesIn(join(dir, 'src'), /\.test(-d)?\.tsx?$/)).toEqual([])
  })

  test('declares no `any`', () => {
    const withAny = filesIn(join(dir, 'dist'), /\.d\.ts$/).filter((file) =>
      /\bany\b/.test(readFileSync(join(dir, 'dist', file), 'utf8').replace(/\/\*[\s\S]*?\*\//g, '')),
    )
    expect(withAny).toEqual([])
  })
})

test("core's folders import one way, and only node/ imports Node", () => {
  const layers = [
    'base',
    'values',
    'message',
    'streams',
    'coders',
    'transport',
    'service',
    'middleware',
    'plain',
    'framing',
    'encoding',
    'multiplexing',
    'connection',
    'calling',
    'answering',
    'queue',
    'driver',
    'composites',
    'server',
    'in-process',
    'client',
    'methods',
    'deprecated',
    'node',
  ]
  const src = join(ROOT, 'packages/core/src')
  const wrong = filesIn(src, SOURCE)
    .filter((file) => file.includes('/'))
    .flatMap((file) => {
      const layer = layers.indexOf(file.split('/')[0])
      const isWrong = (specifier) =>
        specifier.startsWith('node:')
          ? layers[layer] !== 'node'
          : !layers.slice(0, layer + 1).includes(join(file, '..', specifier).split('/')[0])
      return importsOf(join(src, file))
        .filter(isWrong)
        .map((specifier) => `${file}: ${specifier}`)
    })
  expect(wrong).toEqual([])
})
