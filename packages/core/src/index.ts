export * from './for-authors.js'
export * from './for-programs.js'
