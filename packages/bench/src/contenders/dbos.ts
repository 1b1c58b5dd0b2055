import { DBOS } from '@dbos-inc/dbos-sdk'
import pg from 'pg'
import { type Order, STEPS, type StartEngine, WORKFLOWS_AT_ONCE } from '../work.js'

/** Its workflows run in their caller, which is quicker than through its queues. */
export const direct: StartEngine = async (url, onStep) => {
  const steps = DBOS.registerWorkflow(
    async (input: Order) => {
      let value = input
      for (const name of STEPS) value = await DBOS.runStep(() => onStep(value), { name })
      return value
    },
    { name: 'steps' },
  )
  const echo = DBOS.registerWorkflow(async (input: Order) => input, { name: 'echo' })
  const fanOut = DBOS.registerWorkflow((inputs: Order[]) => Promise.all(inputs.map((input) => echo(input))), {
    name: 'fanOut',
  })
  // With a pool of its own making, it uses a part of pg that warns.
  const pool = new pg.Pool({ connectionString: url, max: WORKFLOWS_AT_ONCE / 2 })
  DBOS.setConfig({
    name: 'bench',
    systemDatabaseUrl: url,
    systemDatabasePool: pool,
    logLevel: 'error',
  })
  await DBOS.launch()
  return {
    async start(input) {
      const result = await steps(input)
      return async () => result
    },
    fanOut: (inputs) => fanOut(inputs),
    close: () => DBOS.shutdown().then(() => (pool.ended ? undefined : pool.end())),
  }
}
