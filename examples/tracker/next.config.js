/** @type {import('next').NextConfig} */
export default {
  // `npm test` checks the types itself, once.
  typescript: { ignoreBuildErrors: true },
  // `next dev` would otherwise write a file of its own into this folder.
  agentRules: false,
  experimental: { agentUpgrade: false },
}
