import { AsirError, quote } from '@asir/core'
import { capability, curveKeyPair, type Socket, type SocketOptions } from 'zeromq'

/** ZeroMQ's own options for CURVE, which encrypts a connection and proves the server. Keys are 40 characters of Z85. */
export interface CurveOptions {
  /** The key pair is the server's. A caller then takes `curvePublicKey` as the server's key. */
  curveServer?: boolean
  /** A server needs it. A caller without a pair of its own makes one for each connection. */
  curveSecretKey?: string
  curvePublicKey?: string
  /** The server's public key. A caller needs it. */
  curveServerKey?: string
}

/** The socket options of each end. Either throws rather than go in the clear. */
export interface Security {
  server(): SocketOptions<Socket>
  caller(): SocketOptions<Socket>
}

const KEYS = ['curveSecretKey', 'curvePublicKey', 'curveServerKey'] as const
const Z85_KEY = /^[0-9a-zA-Z.\-:+=^!/*?&<>()[\]{}@%$#]{40}$/

const invalid = (text: string): AsirError => new AsirError('invalid', text)

export function security(options: CurveOptions): Security {
  const known: readonly string[] = ['curveServer', ...KEYS]
  const stray = Object.entries(options).find(
    ([name, value]) =>
      value !== undefined && /^(curve|plain|gssapi|zap|tls$|socket)/i.test(name) && !known.includes(name),
  )
  if (stray) throw invalid(`zmq has no option ${quote(stray[0])}; to encrypt, use ${known.join(', ')}`)
  // A key that is named but undefined, as from an unset variable, must not mean no encryption.
  if (!options.curveServer && !KEYS.some((name) => name in options))
    return { server: () => ({}), caller: () => ({}) }
  if (!capability.curve) throw invalid('this build of zeromq has no CURVE')
  for (const name of KEYS) {
    if (name in options && !Z85_KEY.test(String(options[name])))
      throw invalid(`${name} must be 40 characters of Z85, as from zeromq's curveKeyPair()`)
  }
  const { curveServer, curveSecretKey, curvePublicKey } = options
  return {
    server() {
      if (!curveSecretKey) throw invalid('a CURVE server needs curveSecretKey')
      return { curveServer: true, curveSecretKey }
    },
    caller() {
      const curveServerKey = options.curveServerKey ?? (curveServer ? curvePublicKey : undefined)
      if (!curveServerKey) throw invalid("a CURVE caller needs curveServerKey, the server's public key")
      if (curvePublicKey && curveSecretKey) return { curveServerKey, curvePublicKey, curveSecretKey }
      const { publicKey, secretKey } = curveKeyPair()
      return { curveServerKey, curvePublicKey: publicKey, curveSecretKey: secretKey }
    },
  }
}
