// Builds the text of Code.js, the script that runs on Google's servers.
// People should be able to read it before they give it access to a spreadsheet, so it is not minified.
import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { VERSION } from '../../src/addon/version';
import { ROOT, fromRoot } from '../paths';
import { makeReadable } from './readable';

const ENTRY_FILE = 'src/addon/entry.ts';

/** The one global variable of Code.js. Apps Script treats a name that ends in an underscore as private. */
const BUNDLE_NAME = 'JulianDate_';

const HEADER = `// Julian Date for Google Sheets, version ${VERSION}
//
// The functions that Sheets can call come first. Each passes its work to ${BUNDLE_NAME}, which follows them.
// There, a comment such as "// ${ENTRY_FILE}" names the source file of the code below it.
// The source files have comments that explain the code. To change the script, edit them and run "npm run build".
`;

/** Matches a doc comment and the start of the exported function below it, up to the end of its parameters. */
const DOCUMENTED_FUNCTION =
  /(?<comment>\/\*\*(?:(?!\*\/)[^])*\*\/)\nexport function (?<name>\w+)\((?<parameters>[^)]*)\)/g;

/** Matches `date` in `date: Argument`, but not `more` in `...more: Argument[]`. */
const PARAMETER_NAME = /(?<![.\w])\w+(?=:)/g;

/** Matches the statement `export { a, b };` with which esbuild ends a bundle. */
const EXPORT_STATEMENT = /^export (\{[^}]*\});\n$/m;

/**
 * Writes a top-level function for each export of the entry file, which calls the function of the same name in the bundle.
 * Apps Script sees only top-level functions. Autocomplete also needs their comments, which esbuild removes.
 */
function writeTopLevelFunctions(): string[] {
  const source = readFileSync(fromRoot(ENTRY_FILE), 'utf8').replaceAll('\r\n', '\n');
  const functions = Array.from(source.matchAll(DOCUMENTED_FUNCTION), ([, comment, name, parameters]) => {
    const parameterNames = parameters.match(PARAMETER_NAME) ?? [];
    // `arguments` also passes on the arguments of a rest parameter, which is left out of `parameterNames`.
    const body = `return ${BUNDLE_NAME}.${name}.apply(null, arguments);`;
    return `${comment}\nfunction ${name}(${parameterNames.join(', ')}) {\n  ${body}\n}\n`;
  });
  const exportCount = source.match(/^export /gm)?.length;
  if (functions.length !== exportCount) {
    throw new Error(`Each export of ${ENTRY_FILE} must be a function with a /** comment */ directly above it.`);
  }
  return functions;
}

/** Joins the entry file and all that it imports into one ES module. Apps Script cannot parse syntax after ES2019. */
function bundleEntryFile(): string {
  const { outputFiles } = buildSync({
    absWorkingDir: ROOT,
    entryPoints: [ENTRY_FILE],
    bundle: true,
    format: 'esm',
    target: 'es2019',
    charset: 'utf8',
    write: false,
    tsconfigRaw: { compilerOptions: { strict: true, useDefineForClassFields: false } },
  });
  return outputFiles[0].text;
}

/** Apps Script has no modules. So the bundle becomes the body of a function, which returns what the bundle exported. */
function wrapInFunction(bundle: string): string {
  const body = bundle.replace(EXPORT_STATEMENT, '\nreturn $1;\n');
  return `var ${BUNDLE_NAME} = (function () {\n\n${body}})();\n`;
}

/** Returns the whole text of Code.js. */
export async function buildScript(): Promise<string> {
  const bundle = await makeReadable(bundleEntryFile());
  return [HEADER, '"use strict";\n', ...writeTopLevelFunctions(), wrapInFunction(bundle)].join('\n');
}
