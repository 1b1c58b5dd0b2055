export { type EventType, event, send } from './event.js'
export type {
  ChildClient,
  ChildOptions,
  Flow,
  Step,
  StepCallOptions,
  StepClient,
  StepOptions,
  UndoOptions,
} from './flow-types.js'
export { type WorkflowOptions, workflow } from './workflow.js'
