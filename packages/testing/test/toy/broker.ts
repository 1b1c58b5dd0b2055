import { once } from 'node:events'
import { createServer } from 'node:net'
import { createInterface } from 'node:readline'

/** The commands on one queue. A claim has a token, and lasts until its time is up. */
function commands(jobs, inboxes) {
  const isClaimed = (job) => job.token !== undefined && job.until > Date.now()
  const stateOf = (job) =>
    job.error !== undefined
      ? 'failed'
      : isClaimed(job)
        ? 'running'
        : job.due > Date.now()
          ? 'delayed'
          : 'ready'
  const inState = (state) => [...jobs.values()].filter((job) => stateOf(job) === state)
  const held = ({ id, token }) => (jobs.get(id)?.token === token ? jobs.get(id) : undefined)
  const failed = (id) => (jobs.get(id)?.error === undefined ? undefined : jobs.get(id))

  return {
    ping() {},
    put(batch) {
      for (const { delay, ...job } of batch) {
        const id = crypto.randomUUID()
        jobs.set(id, { ...job, id, due: Date.now() + delay, failures: 0, crashes: 0 })
      }
    },
    claim: ({ most, lease }, connection) =>
      inState('ready')
        .slice(0, most)
        .map((job) => {
          if (job.token !== undefined) job.crashes++
          return Object.assign(job, { token: crypto.randomUUID(), until: Date.now() + lease, connection })
        }),
    renew({ claims, lease }) {
      for (const job of claims.map(held)) if (job) job.until = Date.now() + lease
    },
    /** Ends a connection's claims, for the driver that relies on this in place of leases. */
    hangUp(_, connection) {
      for (const job of jobs.values()) if (job.connection === connection) job.until = 0
    },
    settle(settlements) {
      for (const { kind, wait, failed, error, reply, byId, payload, ...claim } of settlements) {
        const job = byId ? jobs.get(claim.id) : held(claim)
        if (!job) continue
        if (reply) inboxes.set(reply.inbox, [...(inboxes.get(reply.inbox) ?? []), reply.body])
        job.token = undefined
        job.payload = payload ?? job.payload
        if (kind === 'done') jobs.delete(job.id)
        else if (kind === 'failed') job.error = error
        else Object.assign(job, { due: Date.now() + wait, failures: job.failures + Number(failed) })
      }
    },
    // Replies are kept, because this answer may be lost on a connection that has just gone silent.
    collect: ({ inbox, from }) => inboxes.get(inbox)?.slice(from) ?? [],
    counts: () =>
      Object.fromEntries(
        ['ready', 'delayed', 'running', 'failed'].map((state) => [state, inState(state).length]),
      ),
    listFailed: () => inState('failed'),
    retryFailed: (id) =>
      Boolean(failed(id) && Object.assign(failed(id), { error: undefined, failures: 0, crashes: 0 })),
    /** For the driver that keeps a retried job's counts. */
    unfail: (id) => Boolean(failed(id) && Object.assign(failed(id), { error: undefined, failures: 1 })),
    removeFailed: (id) => Boolean(failed(id)) && jobs.delete(id),
  }
}

/** A broker that takes `[queue, command, argument]` as a line of JSON, and answers each in order. */
export async function startBroker() {
  const queues = new Map()
  const sockets = new Set()
  let connections = 0
  const server = createServer({ noDelay: true }, (socket) => {
    const connection = ++connections
    sockets.add(socket.on('close', () => sockets.delete(socket)))
    socket.on('error', () => {})
    createInterface({ input: socket })
      .on('error', () => {})
      .on('line', (line) => {
        const [name, command, argument] = JSON.parse(line)
        if (!queues.has(name)) queues.set(name, commands(new Map(), new Map()))
        const run = () => queues.get(name)[command](argument, connection)
        if (command === 'hangUp') socket.on('close', run)
        socket.write(`${JSON.stringify([command === 'hangUp' ? null : run()])}\n`)
      })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()

  function close() {
    for (const socket of sockets) socket.destroy()
    return once(server.close(), 'close')
  }

  return {
    address: () => `toy://127.0.0.1:${port}/${crypto.randomUUID()}`,
    close,
    async restart() {
      await close()
      queues.clear()
      await once(server.listen(port, '127.0.0.1'), 'listening')
    },
  }
}
