import { hash } from 'node:crypto';
import { type Body, type BodyRequest, type Pipeline, renderBody } from './body.ts';
import { keyLength } from './cache.ts';
import type { Reference, Resolve, Target } from './links/target.ts';

interface Entry {
  readonly body: Body;
  /** All that the body asked of the community, with the answers that it got. */
  readonly links: readonly (readonly [Reference, Target])[];
}

function stillHolds({ links }: Entry, resolve: Resolve): boolean {
  return links.every(
    ([reference, target]) => JSON.stringify(resolve(reference)) === JSON.stringify(target),
  );
}

function rescoped(body: Body, from: string, to: string): Body {
  return {
    ...body,
    html: body.html.replaceAll(from, to),
    headings: body.headings.map((heading) => ({ ...heading, id: heading.id.replace(from, to) })),
  };
}

/** Returns `renderBody`, remembering. `settings` is whatever else all bodies depend on. */
export function cachedBodies(
  pipeline: Pipeline,
  settings: unknown,
): (request: BodyRequest) => Promise<Body> {
  const { cache } = pipeline;
  const salt = hash('sha256', JSON.stringify(settings));

  return async (request) => {
    const { source, file, scope, resolve, languages, withText } = request;
    const { markdown, ...syntax } = source;
    // Only plugins can see the file's name.
    const facts = JSON.stringify([salt, syntax, languages, withText, pipeline.plugins && file]);
    const key = hash('sha256', facts + markdown).slice(0, keyLength);
    // A body is kept in a scope that no text can name, its own hash, and so serves any scope.
    const placeholder = `s${key}`;

    let entry = cache.get(key) as Entry | undefined;
    if (!entry || !stillHolds(entry, resolve)) {
      const links: [Reference, Target][] = [];
      const recording: Resolve = (reference) => {
        const target = resolve(reference);
        links.push([reference, target]);
        return target;
      };
      const body = await renderBody(
        { ...request, scope: placeholder, resolve: recording },
        pipeline,
      );
      entry = { body, links };
      cache.set(key, entry);
    }
    return rescoped(entry.body, placeholder, scope);
  };
}
