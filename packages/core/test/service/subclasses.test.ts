import { expect, test } from 'vitest'
import { z } from 'zod'
import { client, guard, json, local, registerClass, service, serviceName, validate } from '../../src/index.js'

class Account {
  static refund(amount) {
    return amount
  }
  withdraw(amount) {
    return amount
  }
  close() {
    return 'Account'
  }
}
class Admin extends Account {
  close() {
    return 'Admin'
  }
}
class Savings extends Account {
  close() {
    return 'Savings'
  }
}
service('Account', Account)
service('Admin', Admin)
registerClass(Savings)

const serving = (services, use) => local(services, { coder: json(), use })

test.each([Admin, Savings])("%o passes its parent's validate", async (Subclass) => {
  const transport = serving([Account, Admin], validate(Account, { withdraw: [z.number().positive()] }))
  await expect(client(new Subclass(), transport).withdraw(-5)).rejects.toMatchObject({ code: 'invalid' })
  expect(await client(new Subclass(), transport).withdraw(5)).toBe(5)
})

test("a subclass's static call passes its parent's validate and guard, and not the other way round", async () => {
  const refund = (Class, use) => client(Class, serving([Account, Admin], use)).refund(-5)
  const positive = { refund: [z.number().positive()] }
  await expect(refund(Admin, validate(Account, positive))).rejects.toMatchObject({ code: 'invalid' })
  await expect(
    refund(
      Admin,
      guard(Account, () => false),
    ),
  ).rejects.toMatchObject({ status: 403 })
  expect(
    await refund(
      Account,
      guard(Admin, () => false),
    ),
  ).toBe(-5)
})

test("a guard by the service's name sees a registered subclass as its service", async () => {
  const byName = (message, next) =>
    serviceName(message) === 'Account' ? Promise.reject(new Error('no')) : next()
  await expect(client(new Savings(), serving([Account], byName)).withdraw(5)).rejects.toThrow('no')
})

test.each([
  [Admin, 'No service "Admin"'],
  [Savings, 'A subclass of Account overrides "close"'],
])('a caller cannot reach a method of the unserved %o', async (Subclass, words) => {
  await expect(client(new Subclass(), serving([Account])).close()).rejects.toMatchObject({
    code: 'not_found',
    message: expect.stringContaining(words),
  })
})

test("an override runs when its class is served, and for a process's own object", async () => {
  expect(await client(new Admin(), serving([Account, Admin])).close()).toBe('Admin')
  expect(await client(new Savings()).close()).toBe('Savings')
})
