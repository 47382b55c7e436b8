import type { ParsedFile } from '../documents/parsed-file.ts';
import { parseMarkdownFile } from '../documents/markdown-file.ts';
import { versionOf, type Version } from '../documents/version.ts';
import { Report } from '../report.ts';
import type { RevisionMatter } from '../schemas/document.ts';

/** An old commit cannot be mended, so its problems are not reported. */
export function earlierVersion(
  text: string,
  { file, kind, current, inFolder }: ParsedFile,
): Version | null {
  if (inFolder) return inFolder.earlierVersion(text);
  // Only the slower, full schema reads `hideHistoryBefore`.
  const schema = current.hideHistoryBefore ? kind.schemas.current : kind.schemas.earlier;
  const parsed = parseMarkdownFile<RevisionMatter>(file, text, schema, new Report());
  return parsed.sound ? versionOf(parsed, kind.titled) : null;
}
