export { loadTypesetter, type Typeset } from './math/index.ts';
