export { type ResqueOptions, resque } from './resque.js'
