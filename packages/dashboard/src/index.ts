export { type Authorize, basicAuth } from './access.js'
export { type DashboardHandler, type DashboardOptions, dashboard } from './dashboard.js'
export type { Redact } from './describe.js'
