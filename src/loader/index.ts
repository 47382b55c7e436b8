export { limits } from './limits.ts';
export { loadCommunity, Loader, type Loaded } from './loader.ts';
export { jsonSchemas } from './schemas/json-schemas.ts';
export { decodeText, type DecodedText } from './text/decode.ts';
export { splitFrontMatter } from './text/front-matter.ts';
