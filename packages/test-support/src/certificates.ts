interface KeyPair {
  key: string
  cert: string
}

/** Each is self-signed, so it is also its own `ca`. */
export type Certificates = Record<'server' | 'client' | 'stranger', KeyPair>

async function selfSigned(commonName: string): Promise<KeyPair> {
  // It is slow to load, and few test files need it.
  const { generate } = await import('selfsigned')
  const { private: key, cert } = await generate([{ name: 'commonName', value: commonName }], {
    keyType: 'ec',
    algorithm: 'sha256',
    notBeforeDate: new Date(Date.now() - 60_000),
    extensions: [
      { name: 'basicConstraints', cA: true },
      { name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] },
    ],
  })
  return { key, cert }
}

export async function certificates(): Promise<Certificates> {
  return {
    server: await selfSigned('server'),
    client: await selfSigned('billing'),
    stranger: await selfSigned('stranger'),
  }
}
