export { type BeanstalkOptions, beanstalk } from './beanstalk.js'
