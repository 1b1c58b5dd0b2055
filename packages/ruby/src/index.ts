export { type MarshalOptions, marshal, type RubyOptions, rubyYaml } from './coders.js'
export { type RubySignOptions, rubySign } from './sign.js'
