/// <reference lib="dom" />
import { AsirError, client, remote } from '@asir/core'
import { http } from '@asir/http'
import { OutOfStock } from './errors.js'
import type { Orders, Session, Stock } from './services.js'

const transport = http('/api')
const session = client(remote<typeof Session>('Session'), transport)
const orders = client(remote<typeof Orders>('Orders'), transport)
const stock = client(remote<typeof Stock>('Stock'), transport)

function say(id: string, text: string): void {
  const place = document.getElementById(id)
  if (place) place.textContent = text
}

function explain(error: unknown): string {
  if (error instanceof OutOfStock) return `Sorry! ${error.message}`
  if (!(error instanceof AsirError)) return (error as Error).message
  if (!error.issues) return error.id ? `Something went wrong. Quote ${error.id} to us.` : error.message
  // Such as `arguments[0].quantity`.
  for (const { path, message } of error.issues) say(`${path.split('.').at(-1)}-error`, message)
  return 'Check the form'
}

function onSubmit(
  id: string,
  action: (field: (name: string) => string, fields: FormData) => Promise<string>,
): void {
  const form = document.getElementById(id) as HTMLFormElement
  form.addEventListener('submit', async (event) => {
    event.preventDefault()
    for (const place of document.querySelectorAll('small, #status')) place.textContent = ''
    const fields = new FormData(form)
    say('status', await action((name) => String(fields.get(name)), fields).catch(explain))
  })
}

async function greeting(): Promise<string> {
  const user = await session.user()
  return user ? `Logged in as ${user.email}` : 'Not logged in'
}

onSubmit('log-in', (field) =>
  session.logIn({ email: field('email'), password: field('password') }).then(greeting),
)
onSubmit('log-out', () => session.logOut().then(greeting))
onSubmit('order', async (field) => {
  const order = await orders.place({ quantity: Number(field('quantity')), address: field('address') })
  return `Ordered ${order.quantity} at ${order.placedAt.toLocaleTimeString()}`
})
onSubmit('complain', async (_, fields) => {
  const { name, receipt } = await orders.complain({ photo: fields.get('photo') as File })
  return `We have ${name}; your receipt is ${receipt}`
})
onSubmit('restock', async () => `${await orders.restock()} in stock`)
onSubmit('history', async () => (await orders.history()).join(', '))
say('status', await greeting())

try {
  for await (const count of await stock.follow()) say('stock', `${count} on the shelf`)
} catch {
  say('stock', 'Reload the page to see the stock')
}
