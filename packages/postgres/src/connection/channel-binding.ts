import type { TLSSocket } from 'node:tls'
import { AsirError } from '@asir/core'
import type pg from 'pg'

const refusal = (reason: string): AsirError =>
  new AsirError('unavailable', `channel_binding is require, but ${reason}`)

/** Connects only by SCRAM-SHA-256-PLUS. pg itself would fall back to whatever the server asks for. */
export async function connectBound(client: pg.Client): Promise<void> {
  const { connection } = client
  if (!connection || !Reflect.get(client, 'enableChannelBinding'))
    throw refusal("the Pool's client cannot bind")
  let [isOffered, isBound] = [false, false]

  // These listeners come before pg's own, which then finds no socket to write the password to.
  function refuse(reason: string): void {
    connection.stream.destroy()
    connection.emit('error', refusal(reason))
  }
  for (const request of ['authenticationCleartextPassword', 'authenticationMD5Password'])
    connection.on(request, () => refuse('the server asks for a password without SCRAM'))
  connection.on('authenticationSASL', ({ mechanisms }: { mechanisms: string[] }) => {
    if (!(connection.stream as TLSSocket).encrypted) refuse('the connection has no TLS; set sslmode')
    else if (mechanisms.includes('SCRAM-SHA-256-PLUS')) isOffered = true
    else refuse('the server does not offer SCRAM-SHA-256-PLUS')
  })
  // pg checks the server's proof, and fails the connection if it is wrong.
  connection.on('authenticationSASLFinal', () => {
    isBound = isOffered
  })
  await client.connect()
  if (!isBound) throw refusal('the server let the user in without SCRAM')
}
