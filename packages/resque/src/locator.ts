import type { ConnectionEvents } from '@asir/core/driver'
import type { Redis, RedisOptions } from 'ioredis'
import { connect, isRefusal, type RedisConnection, UNUSED_KEY } from './connection.js'
import type { Node } from './target.js'

const MOST_REDIRECTS = 5

const nameOf = ({ host, port }: Node): string => `${host}:${port}`

/** The prefix on a cluster, where all of a namespace's keys must share a slot for a script to reach them. */
function withHashTag(prefix: string): string {
  return /\{[^}]+\}/.test(prefix) ? prefix : `{${prefix.replace(/:$/, '').replace(/[{}]/g, '') || 'asir'}}:`
}

/** Every user may send HELLO, whatever else the ACL forbids. */
async function saysCluster(redis: Redis): Promise<boolean> {
  const facts = await redis.call('HELLO', 2).catch((cause) => (isRefusal(cause) ? [] : Promise.reject(cause)))
  return Array.isArray(facts) && facts[facts.indexOf('mode') + 1] === 'cluster'
}

/**
 * Connects to the server that holds a namespace. On a cluster that is one node, so one plain connection serves there
 * too: when the slot moves, the connection ends, and the next one finds the new owner.
 */
export function locator(
  settings: RedisOptions,
  prefix: string,
  seeds: readonly Node[],
  inspect: (redis: Redis) => Promise<void>,
): (address: Node, events: ConnectionEvents) => Promise<RedisConnection> {
  const tagged = withHashTag(prefix)
  /** A cluster's nodes, in the order in which to ask them. */
  let nodes = [...seeds]

  function announced(host: string, port: number, from: Node): Node {
    const node = { host: host || from.host, port }
    const { natMap } = settings
    return (typeof natMap === 'function' ? natMap(nameOf(node)) : natMap?.[nameOf(node)]) ?? node
  }

  /** Gives Redis' error message if it refuses the command, and otherwise an empty string. */
  function refusalOf(command: Promise<unknown>): Promise<string> {
    return command.then(
      () => '',
      (cause) => (isRefusal(cause) ? cause.message : Promise.reject(cause)),
    )
  }

  async function learnNodes({ redis }: Pick<RedisConnection, 'redis'>, owner: Node): Promise<void> {
    const slots = await redis.cluster('SLOTS').catch(() => [])
    const listed = slots.flatMap(([, , ...holders]) =>
      holders.map(([host, port]) => announced(host, port, owner)),
    )
    if (listed.length > 0)
      nodes = [...new Map([owner, ...listed].map((node) => [nameOf(node), node])).values()]
  }

  async function reach(node: Node, events: ConnectionEvents, redirects: number): Promise<RedisConnection> {
    let elsewhere: Node | undefined
    const connection = await connect(settings, node, events, async (open) => {
      // Only a cluster refuses the first command, whose keys are in different slots, or redirects the second.
      const [apart, moved] = await Promise.all([
        refusalOf(open.redis.exists(`${prefix}a`, `${prefix}b`)),
        refusalOf(open.redis.exists(tagged + UNUSED_KEY)),
      ])
      const [, host, port] = /^MOVED \d+ (.*):(\d+)$/.exec(moved) ?? []
      if (host !== undefined) {
        elsewhere = announced(host, Number(port), node)
        return undefined
      }
      if (moved.startsWith('CLUSTERDOWN') || apart.startsWith('CLUSTERDOWN')) throw new Error(moved || apart)
      // An ACL that allows only the tagged keys refuses the first command before the cluster can.
      const isCluster =
        apart.startsWith('CROSSSLOT') ||
        (apart.startsWith('NOPERM') && !moved && (await saysCluster(open.redis)))
      if (isCluster || tagged === prefix) await learnNodes(open, node)
      await inspect(open.redis)
      return isCluster ? tagged : prefix
    })
    if (connection) return connection
    if (!elsewhere || redirects === MOST_REDIRECTS)
      throw new Error("the cluster's nodes do not agree where the namespace is")
    return reach(elsewhere, events, redirects + 1)
  }

  return async (address, events) => {
    let failure: unknown
    const isListed = nodes.some((node) => nameOf(node) === nameOf(address))
    for (const node of isListed ? [...nodes] : [...nodes, address]) {
      // It goes to the back first, so that one which hangs until the timeout is not asked first again.
      if (nodes.includes(node)) nodes = [...nodes.filter((other) => other !== node), node]
      try {
        return await reach(node, events, 0)
      } catch (cause) {
        failure ??= cause
        if (events.signal.aborted) break
      }
    }
    throw failure
  }
}
