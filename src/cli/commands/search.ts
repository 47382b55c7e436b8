import { InvalidArgumentError, Option, type Command } from 'commander';
import { UsageError } from '../../model/usage-error.ts';
import { orders, type Order, type View, views } from '../../search/matching/orders.ts';
import { longestQuery } from '../../search/query/query.ts';

interface Options {
  readonly dir: string;
  readonly json?: true;
  readonly limit: number;
  readonly sort: Order;
  readonly view: View;
}

const examples = `
Examples:
  responsa search 'tag:python score:0.7 "default argument"'
  responsa search '-tag:java answers:0' --sort age --dir my-site/dist
  responsa search 'why does my loaf stay flat' --view threads
  responsa search lru_cache --json --limit 5

The built site's page help/search/ lists all that a query can hold.`;

function count(value: string): number {
  if (/^\d+$/.test(value)) return Number(value);
  throw new InvalidArgumentError('Give a whole number, such as 20.');
}

/** A query may begin with `-`, so unknown options arrive here too, and are told apart by `--`. */
function queryOf(words: readonly string[]): string {
  const literal = process.argv.includes('--') ? process.argv.slice(process.argv.indexOf('--')) : [];
  const unknown = words.find((word) => /^--\S+$/.test(word) && !literal.includes(word));
  if (unknown !== undefined && words.length > 1) {
    throw new UsageError(
      `There is no option ${unknown}. To search for it, put -- before the query.`,
    );
  }
  const query = words.filter((word) => word !== '--').join(' ');
  if (query.length > longestQuery) {
    throw new UsageError(
      `The query is too long. Shorten it to at most ${longestQuery} characters.`,
    );
  }
  return query;
}

async function search(words: string[], { dir, json, limit, sort, view }: Options): Promise<void> {
  const query = queryOf(words);
  const { openFolder, IndexUnavailable } = await import('../../search/search-folder.ts');
  const { printJson, printPosts, printThreads } = await import('../terminal/search-report.ts');
  const options = { order: sort, limit };
  try {
    const engine = await openFolder(dir);
    const { say } = engine;
    if (json) {
      printJson(
        ...(await Promise.all([engine.search(query, options), engine.threads(query, options)])),
        say,
      );
    } else if (view === 'threads') printThreads(await engine.threads(query, options), say);
    else printPosts(await engine.search(query, options), say);
  } catch (error) {
    if (!(error instanceof IndexUnavailable)) throw error;
    throw new UsageError(
      `${dir} cannot be searched: ${error.message}. Run "responsa build", or give the built site with --dir.`,
    );
  }
}

export function register(program: Command): void {
  program
    .command('search')
    .description('search a built site, as its search page does')
    .argument('<query...>', 'words and qualifiers; may begin with -')
    .option('--dir <folder>', 'the built site', 'dist')
    .option('--json', 'print one JSON object')
    .option('--limit <n>', 'the most results to print', count, 20)
    .addOption(
      new Option('--sort <order>', 'the order of results').choices(orders).default('relevance'),
    )
    .addOption(
      new Option('--view <kind>', 'what to list; --json has both').choices(views).default('posts'),
    )
    .allowUnknownOption()
    .addHelpText('after', examples)
    .action(search);
}
