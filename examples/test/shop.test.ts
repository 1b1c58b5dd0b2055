import { createHash, randomBytes } from 'node:crypto'
import { join } from 'node:path'
import { postgres } from '@asir/postgres'
import { closeAfter, findChromium, start } from '@asir/test-support'
import { chromium } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'

async function startPostgres() {
  const broker = postgres('postgres://postgres@127.0.0.1:0/shop')
  onTestFinished((await broker.startConduit()).stop)
  return broker.address
}

test.each([
  ['express', 'PGlite', () => ''],
  ['hono', 'a PostgreSQL server', startPostgres],
])('the shop works in Chromium behind %s, with %s', { timeout: 120_000 }, async (name, _, database) => {
  const server = start(
    process.execPath,
    ['--import', 'tsx', join(import.meta.dirname, `../shop/${name}.ts`)],
    {
      env: { PORT: '0', DATABASE_URL: await database() },
    },
  )
  const page = await closeAfter(await chromium.launch({ executablePath: findChromium() })).newPage()
  const said = () => page.locator('#status:not(:empty)').textContent()

  /** The HTTP status of the first call that the button makes, and what the page then says. */
  async function press(button, fields = {}) {
    for (const [label, text] of Object.entries(fields)) await page.getByLabel(label).fill(text)
    const [answer] = await Promise.all([
      page.waitForResponse('**/api'),
      page.getByRole('button', { name: button }).click(),
    ])
    return `${answer.status()} ${await said()}`
  }
  const logIn = (Email, Password = 'sesame') => press('Log in', { Email, Password })

  await page.goto(await server.line())
  expect(await said()).toBe('Not logged in')
  await page.getByText('3 on the shelf').waitFor()
  expect(await press('Order')).toBe('401 Log in first')
  // Larger than a message may be.
  const buffer = randomBytes(20_000_000)
  await page.getByLabel('Photo').setInputFiles({ name: 'spout.png', mimeType: 'image/png', buffer })
  expect(await press('Complain')).toBe('401 Log in first')

  expect(await logIn('customer@example.com', 'wrong')).toBe('401 That email and password do not match')
  expect(await logIn('customer@example.com')).toBe('200 Logged in as customer@example.com')
  await page.reload()
  expect([await said(), await page.evaluate('document.cookie')]).toEqual([
    'Logged in as customer@example.com',
    '',
  ])

  await page.getByText('3 on the shelf').waitFor()
  expect(await server.line(/following/)).toBe('a page has stopped following the stock')

  expect(await press('Order', { Quantity: '0', Address: ' ' })).toBe('400 Check the form')
  expect(await page.locator('#order small').allTextContents()).toEqual([
    'Order at least one',
    'Enter an address',
  ])
  expect(await press('Order', { Quantity: '2', Address: '1 High Street' })).toMatch(/^200 Ordered 2 at \d/)
  await page.getByText('1 on the shelf').waitFor()
  expect(await server.line(/receipt/)).toBe('sent the receipt for order 1, of 2, to customer@example.com')
  expect(await press('Order')).toBe('409 Sorry! Only 1 left')
  expect(await press('Restock')).toBe('403 Orders.restock is not allowed for this caller')

  await page.getByLabel('Photo').setInputFiles({ name: 'spout.png', mimeType: 'image/png', buffer })
  const receipt = createHash('sha256').update(buffer).digest('hex').slice(0, 8)
  expect(await press('Complain')).toBe(`200 We have spout.png; your receipt is ${receipt}`)

  const [, id] = /^500 Something went wrong. Quote (\w+) to us.$/.exec(await press('History'))
  expect(await server.line(/history/)).toContain(`[${id}]: relation "order_history" does not exist`)
  expect(await server.line(/42P01/)).toContain('42P01')

  await logIn('admin@example.com')
  expect(await press('Restock')).toBe('200 11 in stock')
  expect(await press('Order', { Quantity: '1' })).toMatch(/^200 Ordered 1/)
  // Jobs run in order, so a receipt for the order that was rolled back would have come first.
  expect(await server.line(/receipt for order [^1]/)).toBe(
    'sent the receipt for order 3, of 1, to admin@example.com',
  )
  expect(await press('Log out')).toBe('200 Not logged in')
  expect(await page.context().cookies()).toEqual([])

  await page.getByText('10 on the shelf').waitFor()
  await page.close()
  expect(await server.line(/following/)).toBe('a page has stopped following the stock')
})
