// For a package that offers methods to callers which speak only plain JSON, such as REST, OpenAPI and MCP.

export { depthCheck } from './depth.js'
export { type JsonSchema, mapSchema, resolved, type Shape } from './json-schema.js'
export { errorNameOf, type Problem, statusOf, toProblem } from './problem.js'
export { published } from './published.js'
export { fromPlain } from './revive.js'
export { plainNameOf, type Route, routesOf } from './routes.js'
export { fieldsOf, shapeOf, takesNothing } from './shape.js'
export { Text } from './text.js'
export { toPlainJson } from './write.js'
