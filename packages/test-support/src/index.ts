export { type Certificates, certificates } from './certificates.js'
export { type Program, run, runCode, start, startCode } from './programs.js'
export { closeAfter, collector, freePort, rejection, tempDir } from './resources.js'
export { findChromium, findNginx, findPgBouncer } from './system-tools.js'
