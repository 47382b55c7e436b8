import type { Say } from '../model/words.ts';

export const markdownWords = {
  'markdown.copy': 'Copy code',
  'markdown.copied': 'Copied',
  'markdown.copyFailed': 'Could not copy',
  'markdown.headingLink': 'Link to this heading',
  'markdown.spoiler': 'Spoiler',
  'markdown.table': 'Table',
  'markdown.diagram': 'Diagram',
  'markdown.backToReference': 'Back to the text',
  'markdown.taskDone': 'Done',
  'markdown.taskOpen': 'Not done',
  'markdown.note': 'Note',
  'markdown.tip': 'Tip',
  'markdown.important': 'Important',
  'markdown.warning': 'Warning',
  'markdown.caution': 'Caution',
} as const;

export type SayMarkdown = Say<typeof markdownWords>;
