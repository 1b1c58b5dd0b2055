// JavaScript, so that child processes load it as it is.
import { once } from 'node:events'
import { connect } from 'node:net'
import { createInterface } from 'node:readline'

const encode = (payload) => Buffer.from(payload).toString('base64')
const decode = (job) => ({ ...job, payload: Buffer.from(job.payload, 'base64') })
const claimOf = ({ id, token }) => ({ id, token })

/** A sound driver for the toy broker. */
export function toyDriver(address, lease) {
  const { hostname, port, pathname } = new URL(address)
  return {
    address,
    lease,
    async connect({ signal, lost }) {
      const socket = connect({ host: hostname, port: Number(port), noDelay: true }).unref()
      await once(socket, 'connect', { signal })
      const waiting = []
      function fail(cause) {
        lost(cause)
        for (const { reject } of waiting.splice(0)) reject(cause)
      }
      socket.on('close', () => fail(new Error('the broker hung up')))
      createInterface({ input: socket })
        .on('error', fail)
        .on('line', (line) => waiting.shift()?.resolve(JSON.parse(line)[0]))
      socket.on('error', fail)
      const ask = (command, argument) =>
        new Promise((resolve, reject) => {
          waiting.push({ resolve, reject })
          socket.write(`${JSON.stringify([pathname, command, argument])}\n`)
        })
      return { socket, ask, collected: 0 }
    },
    disconnect: ({ socket }) => socket.destroy(),
    ping: ({ ask }) => ask('ping'),
    put: ({ ask }, jobs) =>
      ask(
        'put',
        jobs.map(({ payload, delay, replyTo }) => ({ payload: encode(payload), delay, replyTo })),
      ),
    claim: async ({ ask }, most) => (await ask('claim', { most, lease })).map(decode),
    throttle: () => 20,
    renew: ({ ask }, jobs) => ask('renew', { claims: jobs.map(claimOf), lease }),
    settle: ({ ask }, settlements) =>
      ask(
        'settle',
        settlements.map(({ job, reply, exception, ...verdict }) => ({
          ...claimOf(job),
          ...verdict,
          error: exception && `${exception.fields?.code ?? exception.name}: ${exception.message}`,
          reply: reply && { inbox: reply.inbox, body: encode(reply.body) },
        })),
      ),
    async collect(connection, inbox) {
      const bodies = await connection.ask('collect', { inbox, from: connection.collected })
      connection.collected += bodies.length
      return bodies.map((body) => Buffer.from(body, 'base64'))
    },
    counts: ({ ask }) => ask('counts'),
    listFailed: async ({ ask }, limit) => (await ask('listFailed')).slice(0, limit).map(decode),
    retryFailed: ({ ask }, id) => ask('retryFailed', id),
    removeFailed: ({ ask }, id) => ask('removeFailed', id),
  }
}
