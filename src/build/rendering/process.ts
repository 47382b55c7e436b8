// A process that gets the routes' bundle, and turns the data that it is sent into pages.
import { on } from 'node:events';
import { join } from 'node:path';
import { putInto } from '../folders.ts';
import type { Page } from '../../site/page.ts';
import { loadRoutes } from '../bundle/load-routes.ts';
import { storedBundle } from '../bundle/stored-bundles.ts';
import { collectGarbageSooner } from '../heap.ts';
import { writeStamped } from '../output/stamp.ts';
import { takeBatch } from './batch-file.ts';
import type { Message, Reply, Setup } from './protocol.ts';

const messages = on(process, 'message') as AsyncIterableIterator<[Message], undefined>;
process.on('disconnect', () => process.exit());

function send(reply: Reply): void {
  process.send?.(reply, undefined, undefined, () => undefined);
}

async function run(setup: Setup): Promise<void> {
  const bundle = await storedBundle(setup, async () => {
    const { bundleRoutes } = await import('../bundle/bundle-routes.ts');
    return bundleRoutes(setup, setup.projectFolder);
  });
  const assetFolder = join(setup.projectFolder, 'assets');
  const putAsset = putInto(assetFolder);
  for (const [path, content] of bundle.assets) putAsset(path, content);
  send({ reply: assetFolder });

  const renderPage = await loadRoutes(bundle, join(setup.projectFolder, 'routes'));
  for await (const [message] of messages) {
    if (message.type !== 'render') continue;
    const { frame, pages } = takeBatch(message.request);
    const stamps: string[] = [];
    for (const { pattern, file, json } of pages) {
      const page = { ...(JSON.parse(json.toString()) as Page<unknown>), frame };
      stamps.push(writeStamped(join(setup.pageFolder, file), await renderPage(pattern, page)));
    }
    send({ reply: stamps });
  }
}

collectGarbageSooner();
try {
  const first = (await messages.next()).value?.[0];
  if (first?.type === 'setup') await run(first.request);
} catch (error) {
  // Not every error can cross to another process as it is.
  send({ error: error instanceof Error ? (error.stack ?? error.message) : String(error) });
}
