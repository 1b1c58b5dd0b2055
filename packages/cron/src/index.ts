export { type CronOptions, cron, type Schedules } from './cron.js'
export { defineSchedules, type Missed, nextRun, type Schedule, type Timing } from './schedule.js'
export { setSchedule } from './stored.js'
