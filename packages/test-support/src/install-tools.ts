// Installs the programs that the tests run against, where they are missing.
import { spawnSync } from 'node:child_process'
import { findChromium, findNginx, findPgBouncer, hasPostgres, onPath } from './system-tools.js'

const succeeds = (command: string, ...args: string[]): boolean => spawnSync(command, args).status === 0

const TOOLS = [
  { apt: 'beanstalkd', brew: 'beanstalkd', present: () => onPath('beanstalkd') },
  { apt: 'redis-server', brew: 'redis', present: () => onPath('redis-server') },
  { apt: 'postgresql', brew: 'postgresql', present: hasPostgres },
  { apt: 'pgbouncer', brew: 'pgbouncer', present: findPgBouncer },
  {
    apt: 'ruby ruby-webrick ruby-ffi-rzmq ruby-redis',
    brew: 'ruby zeromq && gem install --user-install webrick ffi-rzmq redis',
    present: () => succeeds('ruby', '-rwebrick', '-rffi-rzmq', '-rredis', '-e', ''),
  },
  { apt: 'chromium', brew: '--cask chromium', present: findChromium },
  { apt: 'nginx-light', brew: 'nginx', present: findNginx },
  { apt: 'wrk', brew: 'wrk', present: () => onPath('wrk') },
  { apt: 'curl', brew: 'curl', present: () => onPath('curl') },
  { apt: 'python3', brew: 'python', present: () => succeeds('python3', '-c', 'import json, urllib.request') },
]

const missing = (): typeof TOOLS => TOOLS.filter((tool) => !tool.present())
const names = (): string =>
  missing()
    .map((tool) => tool.apt)
    .join(' ')

function installCommand(): string {
  if (!onPath('apt-get') && onPath('brew'))
    return missing()
      .map((tool) => `brew install ${tool.brew}`)
      .join(' && ')
  const apt = `${process.getuid?.() === 0 ? '' : 'sudo '}env DEBIAN_FRONTEND=noninteractive apt-get`
  return `${apt} update -qq && ${apt} install -y -qq --no-install-recommends ${names()}`
}

if (missing().length > 0) {
  const command = installCommand()
  console.log(`The tests need ${names()}. Running: ${command}`)
  // Without a terminal, sudo must fail rather than wait for a password.
  spawnSync(process.stdin.isTTY ? command : command.replaceAll('sudo ', 'sudo -n '), {
    shell: true,
    stdio: 'inherit',
  })
  if (missing().length > 0) {
    console.error(
      `Could not install ${names()}. Run this, or its equal on your system, and test again:\n  ${installCommand()}`,
    )
    process.exit(1)
  }
}
