import { setTimeout as sleep } from 'node:timers/promises'
import { OpenWorkflow } from 'openworkflow'
import { BackendPostgres } from 'openworkflow/postgres'
import { type Order, STEPS, type StartEngine, WORKFLOWS_AT_ONCE } from '../work.js'

/** Its own loops poll once in 100 ms or more, so these poll each millisecond, while a run is under way. */
export const polled: StartEngine = async (url, onStep) => {
  const backend = await BackendPostgres.connect(`${url}?max=${WORKFLOWS_AT_ONCE / 4}`)
  const engine = new OpenWorkflow({ backend })
  let unclaimed = 0
  let isWorking = false
  const steps = engine.defineWorkflow<Order, Order>({ name: 'steps' }, async ({ input, step }) => {
    let value = input
    for (const name of STEPS) value = await step.run({ name }, () => onStep(value))
    return value
  })
  // Each tick asks the database once for every free place, so a lone run gets a worker of its own.
  const [many, one] = [WORKFLOWS_AT_ONCE, 1].map((concurrency) => engine.newWorker({ concurrency }))

  async function work(): Promise<void> {
    isWorking = true
    while (unclaimed > 0) {
      const claimed = (await (unclaimed > 1 ? many : one)?.tick()) ?? 0
      unclaimed -= claimed
      if (claimed === 0) await sleep(1)
    }
    isWorking = false
  }

  return {
    async start(input) {
      const workflowRunId = (await steps.run(input)).workflowRun.id
      if (++unclaimed > 0 && !isWorking) void work()
      return async () => {
        for (; ; await sleep(1)) {
          const run = await backend.getWorkflowRun({ workflowRunId })
          if (run?.finishedAt) return run.output
        }
      }
    },
    close: () => backend.stop(),
  }
}
