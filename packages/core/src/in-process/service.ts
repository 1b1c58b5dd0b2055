import { defineService, type ServiceOptions } from '../service/service.js'
import { local } from './local.js'

/** Names an object, a module or a class as a service, and returns it unchanged. A class is also registered. */
export function service<Implementation extends object>(
  name: string,
  implementation: Implementation,
  options: ServiceOptions<Implementation> = {},
): Implementation {
  return defineService(name, implementation, options, () => local([implementation]))
}
