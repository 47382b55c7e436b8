import type { z } from 'zod';
import type { Report } from '../report.ts';
import { splitFrontMatter, strayWithholdingLine, type Body } from '../text/front-matter.ts';
import { YamlData } from '../yaml/read.ts';

export interface MarkdownFile<Matter> extends Body {
  readonly file: string;
  /** The whole file, decoded. */
  readonly text: string;
  readonly matter: Pick<YamlData<Matter>, 'data' | 'at'>;
  /** False where an error leaves it unknown whether the text may be published. */
  readonly sound: boolean;
}

const withholdingKeys = ['hidden', 'draft', 'deleted', 'published', 'publish'];

export function parseMarkdownFile<Matter>(
  file: string,
  text: string,
  schema: z.ZodType<Matter>,
  report: Report,
): MarkdownFile<Matter> {
  const { yaml, yamlLine, isFenced, fault, body, bodyLine } = splitFrontMatter(text);
  if (fault) report.error({ file, line: yamlLine - 1 }, fault);
  const stray = isFenced || fault ? null : strayWithholdingLine(text);
  if (stray !== null) {
    const cause = 'This key is outside any front matter, so the file is not published, to be safe.';
    report.warn(
      { file, line: stray },
      `${cause} Start the file with its keys, between two lines of "---".`,
    );
  }
  const matter = new YamlData(yaml, { file, line: yamlLine }, schema, report);
  const sound = !fault && stray === null && withholdingKeys.every((key) => matter.isSound(key));
  return { file, text, matter, sound, body, bodyLine };
}
