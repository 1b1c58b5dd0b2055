export { type Config, defineConfig, type Entry, type HookContext, type Hooks } from './config/config.js'
