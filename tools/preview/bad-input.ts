// The error for a mistake in what the user gave to the preview, such as a file that is not CSV.

/** Its message is shown to the user, and says what to do. */
export class BadInput extends Error {}
