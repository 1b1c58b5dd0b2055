import { client, local, service } from '@asir/core'
import { expect, test } from 'vitest'
import { recorder } from '../src/index.js'

const Email = service('Email', { send: (options) => `sent to ${options.to}` })

test('records messages as they were at the call', async () => {
  const sent = recorder()
  const options = { to: 'a@example.com' }
  expect(
    await client(Email, sent)
      .$with({ metadata: { tenant: 1 } })
      .send(options),
  ).toBeUndefined()
  options.to = 'changed'
  expect(sent.messages).toEqual([
    { receiver: 'Email', selector: 'send', arguments: [{ to: 'a@example.com' }], metadata: { tenant: 1 } },
  ])
  sent.clear()
  expect(sent.messages).toEqual([])
})

test('passes messages on to a transport', async () => {
  const sent = recorder(local([Email]))
  expect(await client(Email, sent).send({ to: 'b' })).toBe('sent to b')
  expect(sent.messages).toHaveLength(1)
})

test('refuses what would not travel', async () => {
  await expect(client(Email, recorder()).send({ to() {} })).rejects.toMatchObject({ code: 'encode' })
})
