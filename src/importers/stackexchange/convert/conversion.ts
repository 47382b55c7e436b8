import type { ContentWriter } from '../../content-writer.ts';
import type { ImportLanguage } from '../../language.ts';
import type { ImportReport } from '../../report.ts';
import type { Dump } from '../dump/dump.ts';
import type { Authors } from './authors.ts';

/** What all steps from a dump's records to content share. */
export interface Conversion extends ImportLanguage {
  readonly dump: Dump;
  readonly authors: Authors;
  readonly writer: ContentWriter;
  readonly report: ImportReport;
  /** The old site's address, without a final slash. */
  readonly origin: string | undefined;
}
