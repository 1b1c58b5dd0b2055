export { type ZmqOptions, zmq } from './zmq.js'
