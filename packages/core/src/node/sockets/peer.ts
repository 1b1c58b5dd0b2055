import type { Socket } from 'node:net'
import type { TLSSocket } from 'node:tls'
import type { Peer } from '../../transport/transport.js'

/** The other end of a socket, with its certificate if that was verified. */
export function describePeer(socket: Socket): Peer {
  const address = socket.remoteAddress
  if (!(socket as TLSSocket).authorized) return { address }
  const { subject, fingerprint256 } = (socket as TLSSocket).getPeerCertificate()
  return subject ? { address, certificate: { subject: { ...subject }, fingerprint256 } } : { address }
}
