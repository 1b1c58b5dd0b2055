import { defineQueue } from '@asir/core/driver'
import { toyDriver } from './driver.js'

const FOR_EVER = 1e12
const isRetry = ({ kind, failed }) => kind === 'later' && failed

/** Changes each settlement on its way to the broker. */
const settling = (change) => (sound) => ({
  settle: (connection, settlements) => sound.settle(connection, settlements.map(change)),
})

const claiming = (change) => (sound) => ({
  claim: async (connection, most) => (await sound.claim(connection, most)).map(change),
})

/** Opens no connection for `purpose` after the first. */
const connectingOnce = (purpose) => (sound) => {
  let opened = 0
  return {
    connect: (events) =>
      events.purpose === purpose && opened++ > 0 ? Promise.reject(new Error('gone')) : sound.connect(events),
  }
}

/** Each gives the steps that it replaces in the sound driver, and under `options` those that it overrides. */
const FAULTS = {
  none: () => ({}),
  'resolves before the broker confirms': (sound) => ({
    put(connection, jobs) {
      sound.put(connection, jobs).catch(() => {})
      return new Promise((resolve) => connection.socket.write('', resolve))
    },
  }),
  'keeps its retries in memory': (sound) => {
    const due = []
    return {
      claim: (connection, most) => (due.length > 0 ? due.splice(0, most) : sound.claim(connection, most)),
      settle(connection, settlements) {
        for (const { job, wait } of settlements.filter(isRetry))
          setTimeout(() => due.push({ ...job, failures: job.failures + 1 }), wait).unref()
        return sound.settle(
          connection,
          settlements.filter((settlement) => !isRetry(settlement)),
        )
      },
    }
  },
  'keeps its retries in memory until it closes': (sound) => {
    const retries = []
    return {
      settle(connection, settlements) {
        retries.push(...settlements.filter(isRetry))
        const done = (settlement) => (isRetry(settlement) ? { ...settlement, kind: 'done' } : settlement)
        return sound.settle(connection, settlements.map(done))
      },
      leave: (connection) =>
        sound.put(
          connection,
          retries.map(({ job, wait }) => ({ ...job, delay: wait })),
        ),
    }
  },
  'never renews a lease': () => ({ renew() {} }),
  'renews only its first job': (sound) => ({
    renew: (connection, jobs) => sound.renew(connection, jobs.slice(0, 1)),
  }),
  'obeys a worker that has lost its claim': settling((settlement) => ({ ...settlement, byId: true })),
  'keeps the counts of a retried job': () => ({ retryFailed: ({ ask }, id) => ask('unfail', id) }),
  'passes a retried job through UTF-8': settling((settlement) => ({
    ...settlement,
    payload: Buffer.from(settlement.job.payload.toString()).toString('base64'),
  })),
  'stores a batch backwards': (sound) => ({
    put: (connection, jobs) => sound.put(connection, jobs.toReversed()),
  }),
  'gives its claims newest first': (sound) => ({
    claim: async (connection, most) => (await sound.claim(connection, most)).reverse(),
  }),
  'claims more than it is asked for': (sound) => ({
    claim: (connection, most) => sound.claim(connection, most + 1),
  }),
  'counts a failure for every job that is put back': settling((settlement) => ({
    ...settlement,
    failed: true,
  })),
  'lists failed jobs beyond the limit': (sound) => ({
    listFailed: (connection) => sound.listFailed(connection, Number.POSITIVE_INFINITY),
  }),
  'lists the newest failed job first': (sound) => ({
    listFailed: async (connection, limit) =>
      (await sound.listFailed(connection, Number.POSITIVE_INFINITY)).reverse().slice(0, limit),
  }),
  'says that it has retried an unknown job': (sound) => ({
    retryFailed: (connection, id) => sound.retryFailed(connection, id).then(() => true),
  }),
  'only says that it has removed a failed job': () => ({ removeFailed: () => true }),
  'forgets who waits for a reply': claiming((job) => ({ ...job, replyTo: undefined })),
  'leaves no reply in an inbox': settling((settlement) => ({ ...settlement, reply: undefined })),
  'never reconnects a caller': connectingOnce('put'),
  'never reconnects a worker': connectingOnce('work'),
  'acknowledges at the claim': (sound) => ({
    async claim(connection, most) {
      const jobs = await sound.claim(connection, most)
      await sound.settle(
        connection,
        jobs.map((job) => ({ job, kind: 'done' })),
      )
      return jobs
    },
  }),
  'drops the delay': (sound) => ({
    put: (connection, jobs) =>
      sound.put(
        connection,
        jobs.map((job) => ({ ...job, delay: 0 })),
      ),
  }),
  'drops the backoff': settling((settlement) => ({ ...settlement, wait: 0 })),
  'forgets the failure count': claiming((job) => ({ ...job, failures: 0 })),
  'counts failures in the worker': (sound) => {
    const runs = new Map()
    const count = (job) => ({ ...job, failures: runs.set(job.id, (runs.get(job.id) ?? -1) + 1).get(job.id) })
    return claiming(count)(sound)
  },
  'forgets the crash count': claiming((job) => ({ ...job, crashes: 0 })),
  'never expires a lease': (sound) => toyDriver(sound.address, FOR_EVER),
  'ends a claim only with its connection': (sound) => ({
    ...toyDriver(sound.address, FOR_EVER),
    async connect(events) {
      const connection = await sound.connect(events)
      await connection.ask('hangUp')
      return connection
    },
  }),
  'loses failed jobs': settling((settlement) =>
    settlement.kind === 'failed' ? { ...settlement, kind: 'done' } : settlement,
  ),
  'resends a put after a loss': (sound) => ({
    // Core must not hear of the loss, or it would fail the send first.
    connect: (events) => sound.connect(events.purpose === 'put' ? { ...events, lost() {} } : events),
    put: (connection, jobs) =>
      sound.put(connection, jobs).catch(async () => {
        Object.assign(connection, await sound.connect({ lost() {} }))
        return sound.put(connection, jobs)
      }),
  }),
  'never notices silence': () => ({ options: { silenceTimeout: Number.POSITIVE_INFINITY } }),
  'tells no caller of a silence': () => ({ options: { onError() {} } }),
  'reports a silence, but keeps the connection': (sound) => {
    let kept
    return {
      connect(events) {
        if (events.purpose !== 'put') return sound.connect(events)
        kept ??= sound.connect(events)
        return kept
      },
      disconnect: async (connection) => connection === (await kept) || sound.disconnect(connection),
    }
  },
}

/** A transport through the toy broker, with one fault or none. */
export function toyQueue(address, { fault = 'none', lease = 30_000, ...given } = {}) {
  const sound = toyDriver(address, lease)
  const { options, ...steps } = FAULTS[fault](sound)
  return defineQueue({ ...sound, ...steps }, { ...given, ...options })
}
