// The command `npm run inspect`, which prints what the sidebar would offer for CSV or TSV files.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { CalendarDate } from '../../src/core';
import { BadInput } from '../preview/bad-input';
import { USAGE, UsageError, readArguments, type Arguments, type FileRequest } from './arguments';
import { inspectFile } from './inspect-file';

const EXIT_BAD_FILE = 1;
const EXIT_BAD_USAGE = 2;

function readFile(file: string): Buffer {
  try {
    // npm runs a script in the project's root. INIT_CWD is the folder that the user called it from.
    return readFileSync(path.resolve(process.env.INIT_CWD ?? '', file));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new BadInput(`It cannot be read (${code}). Give the path of a CSV or TSV file.`);
  }
}

function getToday(): CalendarDate {
  const now = new Date();
  return { year: now.getFullYear(), month: now.getMonth() + 1, day: now.getDate() };
}

/**
 * Prints the result for one file. If the file cannot be read, it prints the reason, so that the next file can follow.
 */
function printFile({ file, examples }: FileRequest, { asJson, explainsAllColumns }: Arguments): void {
  try {
    const { columns, notices, writeReport } = inspectFile(path.basename(file), readFile(file), getToday(), examples);
    for (const notice of notices) console.error(`${file}: ${notice}`);
    console.log(asJson ? JSON.stringify({ file, columns }) : [file, ...writeReport(explainsAllColumns)].join('\n'));
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
    console.error(`${file}: ${error.message}`);
    process.exitCode = EXIT_BAD_FILE;
  }
}

try {
  const args = readArguments(process.argv.slice(2));
  if (args.wantsHelp) console.log(USAGE);
  else for (const request of args.requests) printFile(request, args);
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`${error.message}\n\n${USAGE}`);
  process.exitCode = EXIT_BAD_USAGE;
}
