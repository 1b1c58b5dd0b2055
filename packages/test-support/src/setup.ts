// Vitest runs this before each test file.
import { expect } from 'vitest'

// Tests and their child processes find packages from the current folder.
const { testPath = '' } = expect.getState()
process.chdir(testPath.slice(0, testPath.lastIndexOf('/test/')))
