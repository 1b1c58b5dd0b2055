export * from './deprecated/index.js'
export * from './for-authors.js'
export * from './for-programs.js'
