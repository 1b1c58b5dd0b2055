import { json, local } from '@asir/core'
import { asInManual } from '@asir/test-support'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { testTransport } from '../../src/index.js'
import { probeServices } from '../../src/probe.js'
import { plan } from '../../src/transport/plan.js'

const ABSENT = 'says that an absent server is unavailable, never delivers that call, and reconnects'
const KILLED = 'rejects the waiting calls when the server is killed'

const planFor = (capabilities, more = { source: () => '' }) =>
  plan({ capabilities: { twoWay: true, ...capabilities }, ...more })
const titles = (tests) => tests.map(({ title }) => title)

test('every check is either run or left out, whatever the subject', () => {
  const [least, most] = [planFor({ twoWay: false }, {}), planFor({ queue: true, network: true })].map(
    ({ checks, leftOut }) => titles([...checks, ...leftOut]).sort(),
  )
  expect(least).toEqual([...new Set(most)])
})

test.each([
  [{ direct: true }, [ABSENT, KILLED]],
  [{ reportsAbsence: true }, [ABSENT]],
  [{ reportsLoss: true }, [KILLED]],
  [{ direct: true, reportsAbsence: false }, [KILLED]],
  [{}, []],
])('%o makes its own promises', (capabilities, expected) => {
  const run = titles(planFor(capabilities).checks)
  expect([ABSENT, KILLED].filter((title) => run.includes(title))).toEqual(expected)
})

test('a kill test that lacks its source says what to supply', () => {
  expect(planFor({ direct: true }, {}).leftOut).toContainEqual({
    title: KILLED,
    needs: ['source'],
    reason: expect.stringContaining('supply code that makes the transport'),
  })
})

test('a source that takes no options is asked for none', () => {
  const lacking = (source) => planFor({ queue: true }, { source }).leftOut.flatMap(({ needs }) => needs)
  expect(lacking((address) => address)).toContain('sourceOptions')
  expect(lacking((address, options) => address + options)).not.toContain('sourceOptions')
})

describe('testTransport', () => {
  const info = vi.spyOn(console, 'info').mockImplementation(() => {})
  afterAll(() => info.mockRestore())
  const leftOut = testTransport('local', {
    capabilities: asInManual('local', {
      twoWay: true,
      ordered: true,
      aborts: true,
      streams: true,
      builtInServer: true,
      wireOptions: false,
    }),
    address: () => 'local',
    create: () => local(probeServices, { coder: json(), grace: 50, onError() {} }),
  })

  describe('afterwards', () => {
    test('has printed once each test that it returned', () => {
      expect(info).toHaveBeenCalledOnce()
      const [text] = info.mock.calls[0]
      const printed = [...text.matchAll(/^ {4}- (.*?)(?: \(also needs .*\))?$/gm)].map((match) => match[1])
      expect(printed.sort()).toEqual(titles(leftOut).sort())
      expect(text).toContain(`local: ${leftOut.length} of `)
      expect(text).toContain('there is no `source`: supply')
      expect(titles(leftOut)).toContain(KILLED)
    })
  })
})
