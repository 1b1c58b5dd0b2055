import { beanstalk } from '@asir/beanstalk'
import { msgpack } from '@asir/coder-msgpack'
import {
  client,
  type JobTransport,
  type QueueLimits,
  remote,
  serve,
  service,
  type Transport,
} from '@asir/core'
import { file } from '@asir/file'
import { http } from '@asir/http'
import { postgres } from '@asir/postgres'
import { resque } from '@asir/resque'
import { tcp } from '@asir/tcp'
import { zmq } from '@asir/zmq'
import type { Caller, Order, Queuer } from '../work.js'

export const Bench = service('Bench', { echo: (value: unknown) => value })

function over(create: (url: string) => Transport, anyPort: string): Caller {
  return {
    serve: async () => (await serve(create(anyPort), [Bench])).url,
    connect: (url) => client(remote<typeof Bench>('Bench'), create(url)).echo,
  }
}

function through(create: (url: string) => Transport): Queuer {
  return {
    connect: async (url) => client(remote<{ run(job: Order): void }>('Jobs'), create(url)).run,
    work: async (url, concurrency, run) =>
      (await serve(create(url), [service('Jobs', { run })], { concurrency })).close,
  }
}

/** Each job is in the next of so many `groups`, or in none. Its record is kept, as it is by default. */
function tracked(broker: (url: string, limits: QueueLimits) => JobTransport, groups?: number): Queuer {
  const create = (url: string): JobTransport => broker(url, groups ? { groups: { concurrency: 64 } } : {})
  return {
    ...through(create),
    async connect(url) {
      const jobs = client(remote<{ run(job: Order): void }>('Jobs'), create(url))
      return (job) => jobs.$job({ group: groups && job.id % groups }).run(job)
    },
  }
}

export const overTcp = over(tcp, 'tcp://127.0.0.1:0')
export const overTcpInMsgpack = over((url) => tcp(url, { coder: msgpack() }), 'tcp://127.0.0.1:0')
export const overHttp = over(http, 'http://127.0.0.1:0/asir')
export const overZmq = over(zmq, 'tcp://127.0.0.1:0')
export const throughResque = through(resque)
export const trackedInResque = tracked(resque)
export const inOneGroup = tracked(resque, 1)
export const inManyGroups = tracked(resque, 10_000)
export const throughPostgres = through(postgres)
export const trackedInPostgres = tracked(postgres)
export const throughBeanstalk = through(beanstalk)
export const throughFile = through(file)
