import { existsSync, statSync } from 'node:fs';
import type { Command } from 'commander';
import type { ImportRequest, ImportSource } from '../../importers/source.ts';
import { sources } from '../../importers/sources.ts';
import { UsageError } from '../../model/usage-error.ts';
import { runImporter, sourceOptions } from '../importing.ts';
import { languageOption } from '../options/language.ts';
import { noteUnignored } from '../terminal/gitignore-note.ts';

async function run({ load }: ImportSource, request: ImportRequest): Promise<void> {
  const { site } = request;
  if (existsSync(site) && !statSync(site).isDirectory()) {
    throw new UsageError(`${site} is a file. Name a folder for the site, after what to import.`);
  }
  await runImporter(
    site,
    async (observer) => {
      const report = await (await load()).importSite({ ...request, ...observer });
      const { addGitignore } = await import('../../authoring/gitignore.ts');
      addGitignore(site);
      await noteUnignored(site);
      return report;
    },
    (report) => `${report.summary()}\nImported into ${site}. Next: responsa build ${site}`,
  );
}

function examplesOf(rows: readonly ImportSource[]): string {
  const lines = rows.flatMap(({ name, examples }) =>
    examples.map((example) => `  responsa import ${name} ${example}`),
  );
  return ['', 'Examples:', ...lines].join('\n');
}

export function register(program: Command): void {
  const parent = program
    .command('import')
    .description("turn another site's data into content")
    .addHelpText('after', examplesOf(sources));
  for (const row of sources) {
    const command = parent
      .command(row.name)
      .description(row.description)
      .argument(...row.argument)
      .argument('[site]', 'the folder of the new site', '.')
      .addOption(languageOption("the site's language (default: the origin's, or en)"))
      .addHelpText('after', examplesOf([row]))
      .action((source: string, site: string, flags: object) =>
        run(row, { ...flags, source, site }),
      );
    for (const option of row.options.flatMap((name) => sourceOptions[name]())) {
      command.addOption(option);
    }
  }
}
