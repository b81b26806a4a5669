// The library astronomia has no types of its own. These are the two functions that the benchmark compares with ours.
declare module 'astronomia/julian' {
  export function DateToJD(date: Date): number;
  export function JDToDate(jd: number): Date;
}
