import { run } from '@asir/test-support'
import { expect, test } from 'vitest'

const sent = (where, what = 'invoice', to = 'a') => `sent ${what} to ${to}@example.com in ${where}`
const [OK, NOTHING, HERE, THERE] = ['result: ok', 'result: undefined', 'the caller', 'process B']
const like = (pattern) => expect.stringMatching(pattern)

/** Lines that two processes print at the same time come in either order. */
const anyOrder = (...lines) => Object.assign(lines, { racing: true })

const OUTPUT = {
  '01-direct-call': [sent(HERE), OK],
  '02-in-process': [sent(HERE), OK],
  '03-in-process-continuation': [sent(HERE), `confirmed ok in ${HERE}`, OK],
  '04-one-way-subprocess': anyOrder(NOTHING, sent(THERE)),
  '05-subprocess-continuation': anyOrder(`confirmed ok in ${THERE}`, NOTHING, sent(THERE)),
  '06-file-log': expect.arrayContaining([NOTHING, 'selector: sendEmail', '# asir_payload_end']),
  '07-replay-log': [sent(HERE), 'result: { served: 1, failed: 0 }'],
  '08-named-pipe': anyOrder(NOTHING, sent(THERE)),
  '09-signed-pipe': anyOrder(NOTHING, sent(THERE)),
  '10-wrongly-signed-pipe': anyOrder(NOTHING, like(/^the server heard: .*signature is wrong/)),
  '11-socket': [sent(THERE), OK],
  '12-forwarded-exception': [
    `bounced nobody@example.com in ${THERE}`,
    'caught: nobody@example.com has no mailbox',
  ],
  '13-unforwardable-exception': [
    `failed to archive in ${THERE}`,
    'the server heard: no space left',
    'caught: unforwardable',
  ],
  '14-socket-with-fallback': [
    sent(THERE, 'invoice', 'early'),
    sent('process C', 'invoice', 'late'),
    "logged: [ 'early@example.com' ]",
  ],
  '15-socket-with-retry': ['retrying after attempt 1', sent(THERE), OK],
  '16-local-delay': [sent(HERE), 'waited: true'],
  '17-http': [sent(THERE), OK],
  '18-http-instance-method': [`measured abc123 in ${THERE}`, 'result: 6'],
  '19-http-in-express': [sent(HERE), OK],
  '20-one-way-zeromq': anyOrder(NOTHING, sent(THERE)),
  '21-two-way-zeromq': [sent(THERE), OK],
  '22-beanstalk': anyOrder(NOTHING, sent(THERE)),
  '23-beanstalk-delay': [sent(THERE), sent(THERE, 'reminder')],
  '24-buffered-beanstalk': ['held: 2', sent(THERE), sent(THERE, 'reminder')],
  '25-resque': anyOrder(NOTHING, sent(THERE)),
}

const examples = (...words) => run(process.execPath, ['--import', 'tsx', 'run.ts', ...words])

test('the command lists every scenario', async () => {
  expect((await examples()).stdout.match(/^\d\d-\S+/gm)).toEqual(Object.keys(OUTPUT))
})

test.each(Object.entries(OUTPUT))('%s', async (name, expected) => {
  const { code, stdout, stderr } = await examples(name)
  const pids = [...new Set([/caller is (process \d+)/.exec(stdout)[1], ...stdout.match(/process \d+/g)])]
  const named = stdout.replace(/process \d+/g, (pid) => [HERE, THERE, 'process C'][pids.indexOf(pid)])
  const lines = named
    .split('\n')
    .filter((line) => line && !line.startsWith(name) && !line.startsWith('the caller is'))
  expect([code, stderr, expected.racing ? lines.sort() : lines]).toEqual([
    0,
    '',
    expected.racing ? [...expected] : expected,
  ])
})
