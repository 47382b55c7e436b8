import type { Post, PostEvent } from '../../../model/post.ts';
import { actView, type ActView } from '../../data/parts/act.ts';
import { closeReason } from '../../data/thread/notices.ts';
import { siteSpeaker } from '../../words.ts';
import type { HistoryContext } from './context.ts';

interface Mention {
  readonly text: string;
  readonly url: string | null;
}

export interface EventEntry extends ActView {
  readonly kind: 'event';
  readonly type: PostEvent['type'];
  readonly heading: string;
  readonly note: string | null;
  readonly facts: readonly (Mention & { readonly label: string })[];
}

function address(text: string): Mention {
  return { text, url: /^https?:\/\//i.test(text) ? text : null };
}

function original(idOrUrl: string, { community, routes, renderer }: HistoryContext): Mention {
  const post = community.posts.get(idOrUrl);
  return post ? { text: renderer.title(post).text, url: routes.post(post) } : address(idOrUrl);
}

function category(id: string, { community, routes }: HistoryContext): Mention {
  const found = community.settings.categories.find((candidate) => candidate.id === id);
  return found ? { text: found.name, url: routes.category(id) } : { text: id, url: null };
}

function reasonName(id: string, { community }: HistoryContext): string {
  return closeReason({ community, say: siteSpeaker(community.settings) }, id).name;
}

function factsOf(event: PostEvent, { source }: Post, context: HistoryContext): EventEntry['facts'] {
  const { say } = context;
  switch (event.type) {
    case 'closed':
      return event.originals.map((id) => ({
        label: say('history.event.original'),
        ...original(id, context),
      }));
    case 'moved':
    case 'migrated':
      return (['from', 'to'] as const).flatMap((end) => {
        const place = event[end];
        if (place === null) return [];
        const mention = event.type === 'moved' ? category(place, context) : address(place);
        return [{ label: say(`history.event.${end}`), ...mention }];
      });
    case 'imported': {
      const text = source?.name ?? source?.url;
      return text ? [{ label: say('history.event.from'), text, url: source?.url ?? null }] : [];
    }
    default:
      return [];
  }
}

export function eventEntry(event: PostEvent, post: Post, context: HistoryContext): EventEntry {
  return {
    kind: 'event',
    type: event.type,
    heading:
      event.type === 'closed' && event.reason !== null
        ? context.say('history.event.closedAs', { reason: reasonName(event.reason, context) })
        : context.say(`history.event.${event.type}`),
    note: 'note' in event ? event.note : null,
    facts: factsOf(event, post, context),
    ...actView(context, event),
  };
}
