/** @type {import('next').NextConfig} */
export default {
  // `npm test` checks the types itself, once.
  typescript: { ignoreBuildErrors: true },
}
