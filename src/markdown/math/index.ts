export { withReadableFormulas } from './headings.ts';
export { type MacrosFor, threadMacros } from './thread-macros.ts';
export { loadTypesetter, type Typeset } from './typesetter.ts';
