/// <reference lib="dom" />
import { AsirError, clients } from '@asir/core'
import { http } from '@asir/http'
import type { services } from './api.js'
import { OutOfStock } from './errors.js'

const api = clients<typeof services>(http('/api'))

function say(id: string, text: string): void {
  const place = document.getElementById(id)
  if (place) place.textContent = text
}

function explain(error: unknown): string {
  if (error instanceof OutOfStock) return `Sorry! ${error.message}`
  if (!(error instanceof AsirError)) return (error as Error).message
  if (!error.issues) return error.id ? `Something went wrong. Quote ${error.id} to us.` : error.message
  for (const { keys, message } of error.issues) say(`${keys?.[0]}-error`, message)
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
  const user = await api.Session.user()
  return user ? `Logged in as ${user.email}` : 'Not logged in'
}

onSubmit('log-in', (field) =>
  api.Session.logIn({ email: field('email'), password: field('password') }).then(greeting),
)
onSubmit('log-out', () => api.Session.logOut().then(greeting))
onSubmit('order', async (field) => {
  const order = await api.Orders.place({ quantity: Number(field('quantity')), address: field('address') })
  return `Ordered ${order.quantity} at ${order.placedAt.toLocaleTimeString()}`
})
onSubmit('complain', async (_, fields) => {
  const { name, receipt } = await api.Orders.complain({ photo: fields.get('photo') as File })
  return `We have ${name}; your receipt is ${receipt}`
})
onSubmit('restock', async () => `${await api.Orders.restock()} in stock`)
onSubmit('history', async () => (await api.Orders.history()).join(', '))
say('status', await greeting())

try {
  for await (const count of await api.Stock.follow()) say('stock', `${count} on the shelf`)
} catch {
  say('stock', 'Reload the page to see the stock')
}
