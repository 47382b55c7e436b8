import { speaker, type Wording } from '../model/words.ts';
import type { WidgetContext } from './widget.ts';
import { widgetWords } from './words.ts';

export function contextOf(
  wording: Wording,
  place: Pick<WidgetContext, 'id' | 'live'>,
): WidgetContext {
  return { ...place, locales: [wording.language, 'en'], say: speaker(widgetWords, wording) };
}
