import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempt } from '../../src/widgets/bad-input.ts';
import { calendarIds } from '../../src/widgets/built-in/calendars.ts';
import { builtInWidgets } from '../../src/widgets/catalogue.ts';
import { contextOf } from '../../src/widgets/context.ts';
import { serialise } from '../../src/widgets/html.ts';

const context = contextOf({ language: 'en', words: {} }, { id: 'w', live: true });

const typed = fc.oneof(
  fc.integer({ min: -2, max: 40 }).map(String),
  fc.constantFrom('', ' ', '1.5', '<i>', '１２', '1582', '275761', '-999999999', '1'.repeat(15)),
  fc.constantFrom('0001-01-01', '1582-10-10', '1873-01-01', '2174-11-25', '+275760-09-13'),
  fc.constantFrom('令和元年', 'H31/5/1', 'AM 5785-13-01', '44 BC', '999999999-12-31'),
  fc.constantFrom('0001-01-01T00:00', '1883-11-18T12:01', '9999-12-31T23:59'),
);
const change = fc.oneof(
  fc.record({
    name: fc.constantFrom('year', 'month', 'day', 'date', 'time', 'text'),
    value: typed,
  }),
  fc.record({ name: fc.constant('calendar'), value: fc.constantFrom(...calendarIds) }),
);

test.each(Object.entries(builtInWidgets))(
  'whatever a reader types into %s gives a result or a message',
  async (_name, load) => {
    const { default: widget } = await load();
    const first = widget.start?.(widget.options, context) ?? widget.options;
    const check = fc.property(fc.array(change, { maxLength: 6 }), (changes) => {
      let state = first;
      for (const { name, value } of changes.filter(({ name }) => name in first)) {
        state = widget.update?.(state, { name, value }, context) ?? { ...state, [name]: value };
      }
      const view = attempt(() => [
        widget.summary(state, context),
        widget.details?.(state, context),
      ]);
      const shown = serialise([
        widget.controls(state, context),
        view instanceof RangeError ? view.message : view,
      ]);
      expect(shown).not.toMatch(/NaN|undefined|\bnull\b|\{\w+\}|<i>/);
    });
    fc.assert(check, { seed: 6, numRuns: 80 });
  },
);
