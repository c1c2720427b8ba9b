export { columnAt, runningOn } from '../syntax/index.js';
