import { client, type JobTransport, serve, service } from '@asir/core'
import { postgres } from '@asir/postgres'
import { resque } from '@asir/resque'
import { workflow } from '@asir/workflow'
import { type Order, STEPS, type StartEngine, WORKFLOWS_AT_ONCE } from '../work.js'

const Parts = service('Parts', { echo: async (input: Order) => input })

const on =
  (open: (url: string) => JobTransport): StartEngine =>
  async (url, onStep) => {
    const Flows = service('Flows', {
      steps: workflow(async (flow, input: Order) => {
        let value = input
        for (const name of STEPS) value = await flow.step(name, () => onStep(value))
        return value
      }),
      fanOut: workflow((flow, inputs: Order[]) => {
        const parts = flow.child(Parts)
        return Promise.all(inputs.map((input) => parts.echo(input)))
      }),
    })
    const jobs = open(url)
    const worker = await serve(jobs, [Flows, Parts], { concurrency: WORKFLOWS_AT_ONCE })
    const flows = client(Flows, jobs)
    return {
      async start(input) {
        const run = await flows.$job().steps(input)
        return () => run.result()
      },
      fanOut: async (inputs) => (await flows.$job().fanOut(inputs)).result(),
      close: () => worker.close().then(() => jobs.close()),
    }
  }

export const inPostgres = on(postgres)
export const inRedis = on(resque)
