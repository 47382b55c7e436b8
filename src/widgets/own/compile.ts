import { hash } from 'node:crypto';
import { isAbsolute } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { OutputChunk, RolldownError } from 'rolldown';
import { ContentError } from '../../model/problem.ts';
import type { Catalogue } from '../catalogue.ts';
import type { Widget } from '../widget.ts';
import { findOwnWidgets, type OwnWidget, problemIn } from './find.ts';
import { publicModules } from './public-modules.ts';

interface CompiledWidget {
  readonly name: string;
  readonly code: string;
  /** The files that went into the code. */
  readonly modules: readonly string[];
  readonly load: Catalogue[string];
}

/**
 * Makes one module of a site's widget and its imports. Node alone could not find `responsa/…` from
 * the site's folder, and would go on giving the old code after an edit.
 */
export async function compileWidget(widget: OwnWidget, siteDir: string): Promise<CompiledWidget> {
  const { code, moduleIds } = await bundle(widget.file, siteDir);
  const url = `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;
  return {
    name: widget.name,
    code,
    modules: moduleIds.filter((id) => isAbsolute(id)),
    async load() {
      const module = (await import(/* @vite-ignore */ url)) as { default?: unknown };
      if (isWidget(module.default)) return { default: module.default };
      throw new TypeError('it needs `export default defineWidget({ options, controls, summary })`');
    },
  };
}

/** Changes with the code of the widgets in a site's `widgets/`, and with all that they import. */
export async function ownWidgetsFingerprint(siteDir: string): Promise<string> {
  const widgets = findOwnWidgets({ siteDir, extra: {} });
  const compiled = await Promise.all(widgets.map((widget) => compileWidget(widget, siteDir)));
  return hash('sha256', JSON.stringify(compiled.map(({ name, code }) => [name, code])));
}

function isWidget(value: unknown): value is Widget {
  const { options, controls, summary } = (value ?? {}) as Partial<Widget>;
  return options !== undefined && typeof controls === 'function' && typeof summary === 'function';
}

async function bundle(file: string, siteDir: string): Promise<OutputChunk> {
  const { build } = await import('rolldown');
  try {
    const { output } = await build({
      input: file,
      cwd: siteDir,
      platform: 'browser',
      tsconfig: false,
      write: false,
      output: { codeSplitting: false },
      plugins: [
        {
          name: 'responsa:public-modules',
          resolveId(specifier) {
            const url = publicModules.get(specifier);
            return url && { id: url.href, external: true };
          },
        },
      ],
      onLog(_level, log, report) {
        if (log.code === 'UNRESOLVED_IMPORT') report('error', log);
      },
    });
    return output[0];
  } catch (error) {
    const { errors = [error as RolldownError] } = error as { errors?: RolldownError[] };
    throw new ContentError(
      errors.map(({ id = file, loc, message }) =>
        problemIn(siteDir, id, loc?.line ?? 1, `${causeIn(message)}. Mend the widget's code.`),
      ),
    );
  }
}

/** Rolldown's messages have a code in front, and a coloured excerpt below. */
function causeIn(message: string): string {
  const [first = ''] = stripVTControlCharacters(message).split('\n');
  return first.replace(/^\[\w+\] (?:Error: )?/, '').replace(/\.$/, '');
}
