import { findProgram } from '../../scripts/find-program.js';

/** A program that only slow tests need. Without it they are skipped, but not under `.ci/run`. */
export function optionalProgram(...names: string[]) {
  const found = findProgram(...names);
  if (!found && process.env.RESPONSA_REQUIRE_PROGRAMS) {
    throw new Error(`RESPONSA_REQUIRE_PROGRAMS is set, but ${names[0]} is not installed.`);
  }
  return found;
}

/** Debian's package `7zip` installs it under one of these names, depending on the release. */
export const installed7zip = () => optionalProgram('7zz', '7z');
