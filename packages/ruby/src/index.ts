export { type MarshalOptions, marshal, type RubyOptions, rubyJson, rubyXml, rubyYaml } from './coders.js'
export { type RubySignOptions, rubySign } from './sign.js'
