import { defineService, type Exposable, type Exposing, type ServiceOptions } from '../service/service.js'
import { type LocalServer, local, localServer } from './local.js'

/** TypeScript tries a call once before it knows the implementation's type, and any name must pass then. */
type NameIn<Implementation> = [keyof Implementation] extends [never] ? string : Exposable<Implementation>

/** Names an object, a module or a class as a service, some of whose methods callers also reach by former names. */
export function service<Implementation extends object>(
  name: string,
  implementation: Implementation,
  options: { aliases: Readonly<Record<string, NameIn<Implementation>>>; expose?: undefined },
): Implementation
/** Names an object, a module or a class as a service whose callers reach only the methods in `expose`. */
export function service<Implementation extends object, const Names extends NameIn<Implementation>>(
  name: string,
  implementation: Implementation,
  options: { expose?: readonly Names[]; aliases?: Readonly<Record<string, NoInfer<Names>>> },
): Exposing<Implementation, Names>
/** Names an object, a module or a class as a service, and returns it unchanged. A class is also registered. */
export function service<Implementation extends object>(
  name: string,
  implementation: Implementation,
  options?: ServiceOptions<Implementation>,
): Implementation
export function service(name: string, implementation: object, options: object = {}): object {
  // A method makes a client for each of its calls, so those share one server.
  let shared: LocalServer | undefined
  return defineService(name, implementation, options, (context) => {
    if (!context) return local([implementation])
    shared ??= localServer([implementation], {})
    return shared.transport(context)
  })
}
