import type { Say } from '../model/words.ts';
import type { Content } from './html.ts';
import type { widgetWords } from './words.ts';

/** Values by name. They stay text, as an author wrote them or a reader typed them. */
export type Values = Readonly<Record<string, string | readonly string[]>>;

export interface WidgetContext {
  /** For `Intl`: the site's language, then English, so that the machine's own never counts. */
  readonly locales: readonly string[];
  /** The interface words of the built-in widgets, in the site's wording. */
  readonly say: Say<typeof widgetWords>;
  /** Unique within the page: a prefix for ids. */
  readonly id: string;
  /** False at build time, true in the browser. */
  readonly live: boolean;
}

/** An edit of a named field, or a click on a named button. */
export interface Change {
  readonly name: string;
  readonly value: string;
}

export interface Key {
  readonly key: string;
  readonly shiftKey: boolean;
}

/**
 * Pure functions of a state, which run at build time and again in the browser. Where a value makes
 * no sense, any but `controls` may throw `BadInput` or another `RangeError`.
 */
export interface Widget<Options extends Values = Values, State extends Values = Options> {
  /** The options that a post may set, with their defaults: text, or a list of text. */
  readonly options: Options;
  /** The widget's accessible name. By default, its name. */
  label?(context: WidgetContext): string;
  /** The first state. By default, the options. */
  start?(options: Options, context: WidgetContext): State;
  /** The fields and buttons. They are disabled until the widget is live. */
  controls(state: State, context: WidgetContext): Content;
  /** What the state comes to, in a sentence. Screen readers announce it when it changes. */
  summary(state: State, context: WidgetContext): Content;
  /** What stands below the summary, such as a table. */
  details?(state: State, context: WidgetContext): Content;
  /** The state after a change. By default, `value` is stored under `name`. */
  update?(state: State, change: Change, context: WidgetContext): State;
  /** The state after a key is pressed on the element `[data-current]`; null to let the key be. */
  press?(state: State, key: Key, context: WidgetContext): State | null;
}

export function defineWidget<Options extends Values, State extends Values = Options>(
  widget: Widget<Options, State>,
): Widget<Options, State> {
  return widget;
}

export function tagOf(name: string): string {
  return `responsa-widget-${name}`;
}
