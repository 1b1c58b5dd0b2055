import { appendFileSync, readFileSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { frame } from '@asir/core'
import { describe, expect, test } from 'vitest'
import { copyAndTruncate, queue } from '../rotating.js'

let sent = Date.now() - 60_000
/** As the first release and Ruby write: with no rotation list. */
function appendUnlisted(path, value, identifier = `id-${value}`) {
  const timestamp = identifier ? { $date: new Date(++sent).toISOString() } : undefined
  const message = { receiver: 'Jobs', selector: 'run', arguments: [value], timestamp }
  appendFileSync(path, frame(JSON.stringify(identifier ? { ...message, identifier } : message)))
}

/** Leaves the checkpoint as the first release would. */
function forgetHistory(path) {
  const lines = readFileSync(`${path}.checkpoint`, 'utf8').split('\n')
  const kept = lines.filter((line) => !/^\{"(log|tracked)"/.test(line))
  writeFileSync(`${path}.checkpoint`, kept.join('\n').replace(/,"head":"[^"]*"/g, ''))
}

describe('files that no rotation list has', () => {
  test('are read if only a rotation has such a name, and are otherwise reported once', async () => {
    const { path, beside, errors, drain } = queue()
    for (const name of ['jobs.log.2026-01-31T09', 'jobs.log.1', 'jobs.2.log', 'jobs.log.5', 'jobs.log'])
      appendUnlisted(beside(name), name)
    writeFileSync(`${path}.5.checkpoint`, '')
    expect(await drain()).toEqual(['jobs.log.2026-01-31T09', 'jobs.log.1', 'jobs.log'])
    appendUnlisted(`${path}.9`, 'no rotation made this')
    expect([await drain(), await drain()]).toEqual([[], []])
    expect(errors.items).toEqual([
      expect.stringMatching(/cannot tell.*jobs\.2\.log/),
      expect.stringMatching(/cannot tell.*jobs\.log\.9/),
    ])
  })

  test('are reported if they begin like one that was read, with a message that has no identifier', async () => {
    const { path, errors, drain } = queue()
    appendUnlisted(`${path}.2`, 'beat', '')
    utimesSync(`${path}.2`, 1, 1)
    expect(await drain()).toEqual(['beat'])
    appendUnlisted(`${path}.1`, 'beat', '')
    expect([await drain(), errors.items]).toEqual([
      [],
      [expect.stringMatching(/jobs\.log\.1 .*it begins as/)],
    ])
  })
})

describe.each(['listed', 'unlisted'])('a checkpoint with no history, and %s files', (kind) => {
  async function stoppedAfterARotation() {
    const made = queue()
    const { path, jobs, drain } = made
    const send = kind === 'listed' ? jobs.run : (value) => appendUnlisted(path, value)
    await send('old')
    renameSync(path, `${path}.3`)
    await send('recent')
    await drain()
    if (kind === 'unlisted') rmSync(`${path}.rotations`)
    forgetHistory(path)
    return { ...made, send }
  }

  test('repeats nothing', async () => {
    const { errors, drain, send } = await stoppedAfterARotation()
    await send(1)
    expect([await drain(), errors.items]).toEqual([[1], []])
  })

  test('goes on through later rotations, though their times are equal', async () => {
    const { path, errors, drain, send } = await stoppedAfterARotation()
    for (const n of [2, 1]) {
      await send(n)
      copyAndTruncate(path, `${path}.${n}`)
    }
    for (const n of [1, 2, 3]) utimesSync(`${path}.${n}`, 5, 5)
    expect([await drain(), errors.items]).toEqual([[2, 1], []])
  })

  test('reports what it cannot place when its own file is gone', async () => {
    const { path, errors, drain, send } = await stoppedAfterARotation()
    rmSync(path)
    utimesSync(`${path}.3`, 5, 5)
    await send(1)
    renameSync(path, `${path}.1`)
    expect(await drain()).toEqual([1])
    expect(errors.items.join()).toMatch(/no rotated copy.*cannot tell whether \S*jobs\.log\.3/)
  })
})
