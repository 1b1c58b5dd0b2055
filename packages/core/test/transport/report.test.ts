import { expect, onTestFinished, test, vi } from 'vitest'
import { client, local, logging, service } from '../../src/index.js'

test("a caller's text cannot start a log line or steer a terminal", async () => {
  const lines = []
  onTestFinished(vi.spyOn(console, 'error').mockImplementation((line) => lines.push(line)).mockRestore)
  const forged = 'x\nasir: forged\r\u001b[2J\u009b\u007f\u2028\u202e'
  const Users = service('Users', { find: (name) => Promise.reject(new Error(name)) })
  const users = client(Users, local([Users], { use: logging({ values: true }) }), { oneWay: true })
  await users.find(forged)
  await users[forged]()
  await expect.poll(() => lines.length).toBe(6)
  expect(lines.filter((line) => !/^[ -~]*$/.test(line) || !line.includes('forged'))).toEqual([])
})
