// `responsa/widgets`: all that a site needs to write a widget of its own.
export { BadInput, blame } from './bad-input.ts';
export { actionButton, type Choice, inputField, selectField } from './fields.ts';
export { type Content, html, type Html } from './html.ts';
export { readChoice, readInteger } from './read-values.ts';
export { table } from './table.ts';
export {
  type Change,
  defineWidget,
  type Key,
  type Values,
  type Widget,
  type WidgetContext,
  // Its name in release 0.1.
  type WidgetContext as Context,
} from './widget.ts';
