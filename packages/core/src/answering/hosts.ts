import { AsirError } from '../base/asir-error.js'
import { quote } from '../base/options.js'

const HOST = /^(\[[\da-f:.]+\]|[^\s:/@[\]]+?)\.?(?::(\d+))?$/

/** Returns a function that tells whether a Host header is one of `hosts`. Without a list, every one is. */
export function hostPolicy(hosts: readonly string[] | undefined): (host: string | undefined) => boolean {
  if (hosts === undefined) return () => true
  const listed = [hosts].flat().map((host) => {
    const [, name, port] = (typeof host === 'string' && HOST.exec(host.toLowerCase())) || []
    if (name && !name.replace(/^\*\./, '').includes('*')) return { name, port }
    const text = `hosts takes names such as example.com, *.example.com or localhost:3000, not ${quote(host)}`
    throw new AsirError('invalid', text)
  })
  return (host = '') => {
    const [, name, port] = HOST.exec(host.toLowerCase()) ?? []
    return listed.some(
      (allowed) =>
        (allowed.name.startsWith('*.') ? name?.endsWith(allowed.name.slice(1)) : name === allowed.name) &&
        (allowed.port === undefined ||
          allowed.port === port ||
          (!port && ['80', '443'].includes(allowed.port))),
    )
  }
}
