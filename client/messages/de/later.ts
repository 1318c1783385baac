export { algorithms } from './algorithms.ts';
export { botReasons } from './bot-reasons.ts';
export { coaching } from './coaching.ts';
export { ideas } from './ideas.ts';
export { learn } from './learn.ts';
export { modes } from './modes.ts';
export { reasons } from './reasons.ts';
export { recap } from './recap.ts';
