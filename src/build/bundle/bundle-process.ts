// A process that makes one bundle. Astro's build changes the working folder, and takes much memory.
import { once } from 'node:events';
import { bundleRoutes } from './bundle-routes.ts';
import type { BundleOrder, BundleReply } from './get-bundle.ts';

process.on('disconnect', () => process.exit());
const [{ request, root }] = (await once(process, 'message')) as [BundleOrder];
const reply: BundleReply = await bundleRoutes(request, root).then(
  (bundle) => ({ bundle }),
  // Not every error can cross to another process as it is.
  (error: unknown) => ({
    error: error instanceof Error ? (error.stack ?? error.message) : String(error),
  }),
);
process.send?.(reply);
