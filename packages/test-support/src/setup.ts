// Vitest runs this before each test file.
import { expect } from 'vitest'

// Tests and their child processes find packages from the current folder.
const { testPath = '' } = expect.getState()
process.chdir(testPath.slice(0, testPath.lastIndexOf('/test/')))

// Reading these triples the time that Node takes to start. Only the tests that reach a registry need them.
if (process.env.NODE_EXTRA_CA_CERTS) process.env.REGISTRY_CA_CERTS = process.env.NODE_EXTRA_CA_CERTS
delete process.env.NODE_EXTRA_CA_CERTS
