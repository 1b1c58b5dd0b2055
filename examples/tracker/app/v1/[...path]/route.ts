export {
  handler as GET,
  handler as OPTIONS,
  handler as PATCH,
  handler as POST,
} from '../../../server/handler'
