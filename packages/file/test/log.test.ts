import { appendFileSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { open } from 'node:fs/promises'
import { join } from 'node:path'
import { msgpack } from '@asir/coder-msgpack'
import { sign } from '@asir/coder-sign'
import { yaml } from '@asir/coder-yaml'
import { chain, client, frame, json, remote, service } from '@asir/core'
import { rejection, run, runCode, tempDir } from '@asir/test-support'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { file, replay } from '../src/index.js'

const notes = (path, options) => client(remote('Notes'), file(path, options))

async function written(values, options) {
  const path = join(tempDir(), 'log')
  const log = notes(path, options)
  await Promise.all(values.map((value) => log.add(value)))
  return path
}

async function replayed(path, options) {
  const [values, errors] = [[], []]
  const Notes = service('Notes', {
    add: (value) => (value === 'throw' ? Promise.reject(new Error('no')) : values.push(value)),
  })
  return {
    values,
    errors,
    ...(await replay(path, [Notes], { ...options, onError: (error) => errors.push(error) })),
  }
}

const writerCode = (
  path,
  body,
) => `import { client, remote } from '@asir/core'; import { file } from '@asir/file'
  const log = client(remote('Notes'), file(${JSON.stringify(path)})); ${body}`

describe('writing', () => {
  test('appends to what is there, in a private file unless mode says otherwise', async () => {
    const path = await written([1])
    await notes(path).add(2)
    expect(await replayed(path)).toMatchObject({ values: [1, 2], served: 2, failed: 0 })
    expect([statSync(path).mode & 0o777, statSync(await written([1], { mode: 0o640 })).mode & 0o777]).toEqual(
      [0o600, 0o640],
    )
  })

  test('processes that append at once do not interleave', async () => {
    const path = join(tempDir(), 'log')
    const writer = (letter) =>
      runCode(writerCode(path, `for (let i = 0; i < 60; i++) await log.add('${letter}'.repeat(200_000))`))
    await Promise.all([...'abc'].map(writer))
    const { values, failed } = await replayed(path)
    expect([values.length, new Set(values).size, failed]).toEqual([180, 3, 0])
  })

  test('sends that wait together share a sync', async ({ onTestFinished }) => {
    const handle = await open(import.meta.filename)
    const datasync = vi.spyOn(Object.getPrototypeOf(handle), 'datasync')
    onTestFinished(() => handle.close().then(() => datasync.mockRestore()))
    await written([1, 2, 3])
    await written(Array(500).fill(1), { sync: true })
    expect(datasync).toHaveBeenCalledTimes(1)
  })

  test('a full disk rejects exactly the sends that did not fit, and later ones are kept', async () => {
    const path = join(tempDir(), 'log')
    const code = writerCode(
      path,
      `process.on('SIGXFSZ', () => {})
      const sends = await Promise.allSettled(Array.from({ length: 50 }, (_, i) => log.add(i)))
      console.log(JSON.stringify([...sends, ...await Promise.allSettled([log.add(50)])].map((send) => send.reason?.code)))`,
    )
    const { stdout } = await run('sh', [
      '-c',
      'ulimit -f 4; exec "$0" --input-type=module --eval "$1"',
      process.execPath,
      code,
    ])
    const codes = JSON.parse(stdout)
    expect(new Set(codes)).toEqual(new Set([null, 'unavailable']))
    await notes(path).add('later')
    expect((await replayed(path)).values).toEqual([
      ...codes.flatMap((failure, index) => (failure ? [] : [index])),
      'later',
    ])
  })
})

describe('replaying', () => {
  test('waits for a delay without holding up the rest, and counts failures', async () => {
    const path = await written([])
    const due = new Date(Date.now() + 1000)
    await notes(path).$with({ delay: due }).add('late')
    await Promise.all(['throw', 'prompt'].map(notes(path).add))
    expect(await replayed(path)).toMatchObject({
      values: ['prompt', 'late'],
      served: 2,
      failed: 1,
      errors: [{ message: 'no' }],
    })
    expect(Date.now()).toBeGreaterThanOrEqual(due.getTime())
  })

  test('reports each bad frame with its offset, and goes on', async () => {
    const good = readFileSync(await written(['good']), 'utf8')
    const path = join(tempDir(), 'log')
    const parts = [good, frame('{oops'), good, 'stray text\n', frame('x'.repeat(300_000)), good]
    writeFileSync(path, parts.join(''))
    const { values, errors } = await replayed(path, { maxPayload: 1000 })
    expect(values).toEqual(['good', 'good', 'good'])
    expect(errors).toMatchObject(
      [
        [1, 'decode'],
        [3, 'decode'],
        [4, 'too_large'],
      ].map(([index, code]) => ({ code, offset: parts.slice(0, index).join('').length })),
    )
    expect(errors[0].message).toContain(`offset ${good.length}`)
  })

  test.each([
    ['json', json()],
    ['yaml', yaml()],
    ['msgpack', msgpack()],
  ])(
    'a %s frame torn at any byte loses no later message, and runs nothing that its text holds',
    async (_, coder) => {
      const forged = readFileSync(await written(['forged'], { coder }))
      const path = await written(['later'], { coder })
      const later = readFileSync(path)
      for (const value of [coder.name === 'msgpack' ? forged : `\n${forged}`, 'plain '.repeat(40)]) {
        const torn = readFileSync(await written([value], { coder }))
        const cuts = Array.from({ length: torn.length - 2 }, (_, index) =>
          Buffer.concat([torn.subarray(0, index + 1), later]),
        )
        writeFileSync(path, Buffer.concat(cuts))
        expect((await replayed(path, { coder })).values).toEqual(cuts.map(() => 'later'))
      }
    },
  )

  test('random damage never hangs it, and spares the frame that follows', async () => {
    const path = await written(['a', 'b'])
    const whole = [...readFileSync(path)]
    const survives = async (edits) => {
      const bytes = [...whole]
      for (const [at, removed, added] of edits) bytes.splice(at % bytes.length, removed, ...added)
      writeFileSync(path, new Uint8Array([10, 10, ...bytes]))
      await notes(path).add('last')
      expect((await replayed(path)).values.at(-1)).toBe('last')
    }
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(30), fc.uint8Array({ maxLength: 4 })), { maxLength: 5 })
    await fc.assert(fc.asyncProperty(edits, survives), { seed: 3, numRuns: 300 })
  })

  test('a missing log is an error that names it', async () => {
    expect(await rejection(replayed('no-such.log'))).toMatchObject({
      code: 'unavailable',
      message: expect.stringContaining('no-such.log'),
    })
  })
})

describe('a text log that went through an editor', () => {
  const values = ['é读😀', 'two\r\nlines \n', 'last']
  const crlf = (text) => text.replaceAll('\n', '\r\n')
  const saves = {
    CRLF: crlf,
    'CR alone, with a comment': (text) => `# a note\n${text}`.replaceAll('\n', '\r'),
    'a byte-order mark': (text) => `\ufeff${text}`,
    'UTF-16 LE': (text) => Buffer.from(`\ufeff${crlf(text)}`, 'utf16le'),
    'UTF-16 BE without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
    'blank lines and comments': (text) =>
      `\n# a note\n${text.replaceAll('\n# asir_payload_end\n', '\n\n# asir_payload_end\n\n \n')}`,
    'no final newline': (text) => text.trimEnd(),
  }
  const coders = { json: json(), yaml: yaml(), signed: chain(yaml(), sign({ secret: 's' })) }
  const edited = async (edit, coder) => {
    const path = await written(values, { coder })
    writeFileSync(path, edit(readFileSync(path, 'utf8')))
    return path
  }

  test.each(Object.keys(saves).flatMap((save) => Object.keys(coders).map((coder) => [save, coder])))(
    '%s, in %s',
    async (save, name) => {
      const coder = coders[name]
      expect(await replayed(await edited(saves[save], coder), { coder })).toMatchObject({
        values,
        errors: [],
      })
    },
  )

  test.each(['x', 'a much longer argument '.repeat(20).trim()])(
    'an edited argument counts, unless it was signed: %#',
    async (word) => {
      const edit = (text) => text.replace('é读😀', word)
      for (const coder of [coders.json, coders.yaml]) {
        expect((await replayed(await edited(edit, coder), { coder })).values).toEqual([
          word,
          ...values.slice(1),
        ])
      }
      const coder = coders.signed
      expect(await replayed(await edited(edit, coder), { coder })).toMatchObject({
        values: values.slice(1),
        errors: [{ code: 'signature' }],
      })
    },
  )

  test('what is ambiguous names its cause', async () => {
    const cause = async (path, options) => (await replayed(path, options)).errors[0].message
    expect(
      await cause(await edited((text) => Buffer.from(text.replace('读😀', '1234567X'), 'latin1'))),
    ).toContain('Windows-1252')
    const withCr = await written(values, { coder: msgpack() })
    writeFileSync(withCr, readFileSync(withCr, 'latin1').replaceAll('\n', '\r'), 'latin1')
    expect(await replayed(withCr, { coder: msgpack() })).toMatchObject({ served: 0, failed: 3 })
    const binary = await written(values, { coder: msgpack() })
    writeFileSync(binary, readFileSync(binary, 'latin1').replace('\r\n', '\n'), 'latin1')
    expect(await cause(binary, { coder: msgpack() })).toContain('changed a binary log')
    await expect(notes(await edited(saves['UTF-16 LE'])).add(1)).rejects.toThrow('UTF-16')
  })

  test.each(Object.keys(coders))(
    'Windows-1252 is named, and spares the plain frames, in %s',
    async (name) => {
      const coder = coders[name]
      const path = await written(['Zoë', 'plain'], { coder })
      writeFileSync(path, crlf(readFileSync(path, 'utf8')), 'latin1')
      expect(await replayed(path, { coder })).toMatchObject({
        values: ['plain'],
        errors: [
          { code: 'decode', message: expect.stringMatching(/offset 0.*Windows-1252.*save it as UTF-8/) },
        ],
      })
    },
  )

  test('a binary payload that holds a frame with CR line ends is data, whole or torn', async () => {
    const coder = msgpack()
    const forged = readFileSync(await written(['forged']), 'utf8').replaceAll('\n', '\r')
    const path = await written([])
    const whole = frame(coder.encode({ receiver: 'Notes', selector: 'add', arguments: [forged] }))
    writeFileSync(path, Buffer.concat([whole, whole.subarray(0, -20), whole]))
    expect(await replayed(path, { coder })).toMatchObject({ values: [forged, forged], failed: 1 })
  })

  test('a log that is not one says so once', async () => {
    const path = await written([1])
    writeFileSync(path, 'name,amount\n'.repeat(300_000))
    appendFileSync(path, 'end')
    expect((await replayed(path)).errors).toMatchObject([
      { message: expect.stringContaining('expected a frame header') },
    ])
  })
})
