export { type RedisStore, type RedisStoreOptions, redisStore } from './redis-store.js'
export { type ResqueOptions, resque } from './resque.js'
