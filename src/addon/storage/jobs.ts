// Keeps jobs in the document's properties between calls of the script. A property holds only 9 KB, so a job has one
// property for itself, `julianDate.job.<id>`, and one for each of its new columns (targets),
// `julianDate.job.<id>.<index>`.
import { once } from '../../core';
import type { Job } from '../job/job';
import { COLUMN_RECORD, JOB_RECORD, type ColumnRecord } from './job-shape';
import { FINGERPRINT_ROWS_IN_VERSION_1, upgradeVersion1Column } from './job-version-1';
import { estimateBytes, parseStoredObject, readStoredOutput } from './json';
import { fromStored, toStored } from './shape';

const KEY_PREFIX = 'julianDate.job.';
/** Version 4 only added optional fields and new values, so jobs of versions 2 and 3 are read by the same code. */
const CURRENT_VERSION = 4;
const READABLE_VERSIONS = [1, 2, 3, CURRENT_VERSION];
/** Matches the key of a column's property. The group is the key of its job. */
const COLUMN_KEY = /^(julianDate\.job\..+)\.\d+$/;

type Properties = Record<string, string>;

/** The properties as this call of the script last read or wrote them. Google loads the script again for each call. */
let knownProperties: Properties = {};

const getStore = once(() => PropertiesService.getDocumentProperties());
const makeJobKey = (jobId: string): string => KEY_PREFIX + jobId;
const makeColumnKey = (jobKey: string, targetIndex: number): string => `${jobKey}.${targetIndex}`;

function serializeJob(job: Job): Properties {
  const jobKey = makeJobKey(job.id);
  const record = { ...job, version: CURRENT_VERSION, targetCount: job.targets.length };
  const properties = { [jobKey]: JSON.stringify(toStored(record, JOB_RECORD)) };
  job.targets.forEach((target, index) => {
    const column = toStored({ target, state: job.states[index] }, COLUMN_RECORD);
    properties[makeColumnKey(jobKey, index)] = JSON.stringify(column);
  });
  return properties;
}

/** Returns the size in bytes that each of the job's properties would have, including its key. */
export function measureJobProperties(job: Job): number[] {
  return Object.entries(serializeJob(job)).map(([key, text]) => estimateBytes(key + text));
}

/**
 * Writes the properties that have changed. It uses one service call, so a call that dies cannot leave half of a change.
 */
export function saveJob(job: Job): void {
  const changes = Object.entries(serializeJob(job)).filter(([key, text]) => text !== knownProperties[key]);
  if (changes.length === 0) return;
  const before = knownProperties;
  // If the write throws, it may or may not have happened. The next save must then write everything.
  knownProperties = {};
  getStore().setProperties(Object.fromEntries(changes));
  knownProperties = { ...before, ...Object.fromEntries(changes) };
}

/** The job's own property goes first, so that a call which dies leaves only orphaned columns, and no damaged job. */
export function deleteJob({ id, targets }: Job): void {
  const jobKey = makeJobKey(id);
  knownProperties = {};
  getStore().deleteProperty(jobKey);
  targets.forEach((_, index) => getStore().deleteProperty(makeColumnKey(jobKey, index)));
}

/**
 * Deletes the columns' properties that a call left behind if it died while deleting a job. Call it after `loadJobs`.
 */
export function deleteOrphanedColumns(): void {
  for (const key of Object.keys(knownProperties)) {
    const jobKey = COLUMN_KEY.exec(key)?.[1];
    if (jobKey && !(jobKey in knownProperties)) getStore().deleteProperty(key);
  }
}

/** Returns undefined if the column's property is missing or damaged. */
function parseColumn(text: string | undefined, version: number, targetIndex: number): ColumnRecord | undefined {
  let stored = parseStoredObject(text);
  if (version === 1) stored = upgradeVersion1Column(stored, targetIndex);
  if (!stored) return undefined;
  const column = fromStored(stored, COLUMN_RECORD);
  return column.target && column.state ? column : undefined;
}

/**
 * Returns undefined if the property at `key` is not a job, or if the job is damaged or was stored by a later release.
 */
function parseJob(properties: Properties, key: string): Job | undefined {
  const stored = parseStoredObject(properties[key]);
  if (!stored) return undefined;
  const { version, targetCount, ...record } = fromStored(stored, JOB_RECORD);
  if (!READABLE_VERSIONS.includes(version) || !record.tally) return undefined;
  if (typeof targetCount !== 'number' || targetCount < 1) return undefined;

  const columns: ColumnRecord[] = [];
  for (let index = 0; index < targetCount; index++) {
    const column = parseColumn(properties[makeColumnKey(key, index)], version, index);
    // A job that lacks one of its columns could be neither finished nor undone completely.
    if (!column) return undefined;
    columns.push(column);
  }
  return {
    ...record,
    output: readStoredOutput(stored),
    fingerprintLastRow: version === 1 ? FINGERPRINT_ROWS_IN_VERSION_1 : record.fingerprintLastRow,
    targets: columns.map(({ target }) => target),
    states: columns.map(({ state }) => state),
  };
}

/**
 * Returns the jobs of this spreadsheet, the newest first, and remembers the properties in `knownProperties`. A stored
 * job that cannot be read is skipped and left as it is.
 */
export function loadJobs(): Job[] {
  const properties = getStore().getProperties();
  knownProperties = properties;
  const keys = Object.keys(properties).filter((key) => key.startsWith(KEY_PREFIX));
  const jobs = keys.flatMap((key) => parseJob(properties, key) ?? []);
  return jobs.sort((a, b) => b.sequence - a.sequence);
}

/** Returns undefined if there is no such job, or if it has been closed. */
export function loadJob(jobId: string): Job | undefined {
  return loadJobs().find(({ id, status }) => id === jobId && status !== 'closed');
}
