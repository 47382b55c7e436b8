import { AbstractChronology } from './abstract-chronology.ts';
import type * as Api from './api.ts';
import { HebrewChronology } from './chronologies/hebrew.ts';
import { HijrahChronology } from './chronologies/hijrah.ts';
import { IsoChronology } from './chronologies/iso.ts';
import { JapaneseChronology } from './chronologies/japanese.ts';
import { JulianChronology, JulianGregorianChronology } from './chronologies/julian.ts';
import { MinguoChronology } from './chronologies/minguo.ts';
import { PersianChronology } from './chronologies/persian.ts';
import { ThaiBuddhistChronology } from './chronologies/thai-buddhist.ts';
import { DateTimeException, explaining } from './errors.ts';

export type Chronology = Api.Chronology;

const available: Chronology[] = [
  IsoChronology.INSTANCE,
  JapaneseChronology.INSTANCE,
  MinguoChronology.INSTANCE,
  ThaiBuddhistChronology.INSTANCE,
  HijrahChronology.INSTANCE,
  JulianChronology.INSTANCE,
  JulianGregorianChronology.INSTANCE,
  PersianChronology.INSTANCE,
  HebrewChronology.INSTANCE,
];

/** The short names that Java also knows. */
const aliases = new Map([
  ['Hijrah', 'Hijrah-umalqura'],
  ['islamic', 'islamic-umalqura'],
]);

function find(name: string): Chronology | undefined {
  const full = aliases.get(name) ?? name;
  return available.find(({ id, calendarType }) => full === id || full === (calendarType ?? id));
}

/** Finds calendar systems, and takes new ones. */
export const Chronology = {
  /** By id, such as `Minguo`, or by calendar type, such as `roc`. */
  of(idOrType: string): Chronology {
    const found = find(idOrType);
    if (found) return found;
    throw new DateTimeException(
      `Unknown chronology: ${idOrType}. Use one of ${available.join(', ')}.`,
    );
  },

  /** The calendar that a locale names with `-u-ca-`, and otherwise ISO, whatever the region. */
  ofLocale(locale: string | Intl.Locale): Chronology {
    const { calendar = 'iso' } = explaining(
      () => `Invalid locale: ${String(locale)}. Write a language tag such as ja-JP-u-ca-japanese.`,
      () => new Intl.Locale(locale),
    );
    const found = calendar === 'iso' ? IsoChronology.INSTANCE : find(calendar);
    if (found) return found;
    const types = available.flatMap(({ calendarType }) => calendarType ?? []).join(', ');
    throw new DateTimeException(`Unknown calendar system: ${calendar}. Use one of ${types}.`);
  },

  /** The chronology of a date, date-time or period. */
  from: (value: { chronology: Chronology }): Chronology => value.chronology,

  getAvailableChronologies: (): Chronology[] => [...available],

  /** Makes a chronology known to `of`, `ofLocale` and `getAvailableChronologies`. */
  register<Own extends Chronology>(chronology: Own): Own {
    if (!(chronology instanceof AbstractChronology)) {
      throw new TypeError('Register an instance of a class that extends AbstractChronology.');
    }
    const taken = [chronology.id, chronology.calendarType].find((name) => name && find(name));
    if (taken) {
      throw new DateTimeException(`A chronology named ${taken} exists. Choose another name.`);
    }
    available.push(chronology);
    return chronology;
  },
};
