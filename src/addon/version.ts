/** The version of this release. It must equal the version in package.json, which a test checks. */
export const VERSION = '1.1.0';
