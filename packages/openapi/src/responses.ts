import { type JsonSchema, published, type Route, shapeOf, takesNothing } from '@asir/core/plain'
import type { SharedSchemas } from './components.js'
import { isFile, membersOf } from './members.js'

const EVENTS =
  "Server-sent events. Each one's data is an item, as JSON. The last event is `end`, or `error` with a problem."

/** What a route answers when its method succeeds. */
export function responsesOf(route: Route, shared: SharedSchemas): Record<string, object> {
  const { output, streams } = route.declaration
  const shape = output ? shapeOf([output], 'output') : { root: {}, defs: {} }
  const subject = `${route.service}.${route.name}'s output`
  const describe = (root: JsonSchema): JsonSchema =>
    shared.add(
      published(
        { ...shape, root },
        subject,
        (schema) => isFile(schema) && 'a file can only be the whole result',
      ),
      `${route.id}Result`,
    )
  if (streams)
    return {
      200: { description: EVENTS, content: { 'text/event-stream': { schema: describe(shape.root) } } },
    }

  const members = membersOf(shape.root, shape.defs)
  const values = members.filter((member) => !isFile(member) && member['x-type'] !== 'undefined')
  const content: Record<string, object> = {}
  if (values.length > 0)
    content['application/json'] = {
      schema: describe(values.length < members.length ? { anyOf: values } : shape.root),
    }
  for (const { contentMediaType } of members.filter(isFile).flatMap((file) => file.anyOf ?? file))
    content[String(contentMediaType ?? 'application/octet-stream')] = {
      schema: { type: 'string', format: 'binary' },
    }
  const hasBody = Object.keys(content).length > 0
  return {
    ...(hasBody && { 200: { description: shape.root.description ?? 'The result', content } }),
    ...((!hasBody || !output || takesNothing(output)) && { 204: { description: 'There is no result' } }),
    ...(hasBody &&
      route.verb === 'GET' && { 304: { description: 'The result still has the ETag of If-None-Match' } }),
  }
}
