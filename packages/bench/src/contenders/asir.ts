import { beanstalk } from '@asir/beanstalk'
import { msgpack } from '@asir/coder-msgpack'
import { client, remote, serve, service, type Transport } from '@asir/core'
import { file } from '@asir/file'
import { http } from '@asir/http'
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

export const overTcp = over(tcp, 'tcp://127.0.0.1:0')
export const overTcpInMsgpack = over((url) => tcp(url, { coder: msgpack() }), 'tcp://127.0.0.1:0')
export const overHttp = over(http, 'http://127.0.0.1:0/asir')
export const overZmq = over(zmq, 'tcp://127.0.0.1:0')
export const throughResque = through(resque)
export const throughBeanstalk = through(beanstalk)
export const throughFile = through(file)
