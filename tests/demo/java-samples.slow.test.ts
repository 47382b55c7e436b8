import { delimiter } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { writeFiles } from '../support/sites.ts';
import { codeBlocks, post } from './community.ts';
import { outputOf, works } from './programs.ts';
import { samples } from './samples.ts';

const hasJdk = works('javac', ['--release', '17', '-version']);
const hasMockito = hasJdk && works('javap', ['org.mockito.Mockito']);

/** A whole program stays as it is; imports followed by statements get a class around them. */
function asProgram(code: string) {
  const name = /^public class (\w+)/m.exec(code)?.[1];
  if (name) return { name, source: code };
  const imports = /^import .*$/gm;
  const main = `public static void main(String[] args) { ${code.replace(imports, '')} }`;
  return { name: 'Main', source: `${code.match(imports)?.join('') ?? ''} class Main { ${main} }` };
}

// Each has a package of its own, so that one run of the compiler does for all.
const programs = samples('java').map((sample, index) => {
  const { name, source } = asProgram(sample.code);
  return {
    ...sample,
    file: `sample${index}/${name}.java`,
    source: `package sample${index}; ${source}`,
    mainClass: `sample${index}.${name}`,
    runnable: hasMockito || !source.includes('org.mockito'),
  };
});

describe.skipIf(!hasJdk)('Java in the demo', () => {
  let folder: string;

  beforeAll(() => {
    const files = programs.flatMap(({ runnable, file, source }) =>
      runnable ? [[file, source]] : [],
    );
    folder = writeFiles(Object.fromEntries(files));
    outputOf('javac', ['-encoding', 'UTF-8', ...files.map(([file]) => file)], folder);
  });

  test.for(programs)('$place prints what its post says', (program, { skip }) => {
    skip(!program.runnable, 'Mockito is not on CLASSPATH');
    const classPath = ['.', process.env.CLASSPATH ?? ''].join(delimiter);
    expect(outputOf('java', ['-cp', classPath, program.mainClass], folder)).toBe(program.output);
  });

  test('the guide to multi-release JARs can be followed command by command', () => {
    const guide = post('multi-release-jars');
    const sources = codeBlocks(guide, /^java$/).map(({ code }) => [
      code.slice('// '.length, code.indexOf('\n')),
      code,
    ]);
    const project = writeFiles(Object.fromEntries(sources));
    const steps = codeBlocks(guide, /^console$/).flatMap(({ code }) =>
      code.split(/^\$ /m).slice(1),
    );
    expect(steps).not.toHaveLength(0);
    for (const step of steps) {
      const [line, ...output] = step.trimEnd().split('\n');
      const [command, ...args] = line.split(' ');
      expect(outputOf(command, args, project), line).toBe(output.join('\n'));
    }
  });
});
