export { handler as POST } from '../../server/handler'
