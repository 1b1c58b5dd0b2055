import { msgpack } from '@asir/coder-msgpack'
import { sign } from '@asir/coder-sign'
import { xml } from '@asir/coder-xml'
import { yaml } from '@asir/coder-yaml'
import { zlib } from '@asir/coder-zlib'
import { base64, chain, json } from '@asir/core'
import { marshal, rubySign, rubyYaml } from '@asir/ruby'

export const CODERS = {
  json: json(),
  yaml: yaml(),
  xml: xml(),
  msgpack: msgpack(),
  base64: chain(json(), base64()),
  zlib: chain(json(), zlib()),
  sign: chain(json(), sign({ secret: 'fixture' })),
  rubyYaml: rubyYaml(),
  marshal: marshal(),
  rubySign: chain(marshal(), rubySign({ secret: 'fixture' }), rubyYaml()),
}
