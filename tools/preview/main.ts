// `npm start` serves the preview: the built add-on, running on a local imitation of Sheets, in a browser.
import { createDemoSpreadsheet } from './demo';
import { servePreview } from './server';

const DEFAULT_PORT = 3000;
const MAX_PORT = 65_535;

function exitWithError(message: string): never {
  console.error(message);
  process.exit(1);
}

const port = Number(process.env.PORT || DEFAULT_PORT);
if (!Number.isInteger(port) || port < 0 || port > MAX_PORT) {
  exitWithError(`PORT is set to "${process.env.PORT}". Set it to a whole number from 0 to ${MAX_PORT}.`);
}

function reportFailure({ code, message }: NodeJS.ErrnoException): never {
  if (code !== 'EADDRINUSE') exitWithError(message);
  exitWithError(`Port ${port} is already in use. Choose another port, for example: PORT=${port + 1} npm start`);
}

servePreview(createDemoSpreadsheet(), port).then(
  ({ url }) => console.log(`Open the preview in your browser: ${url}\nPress Ctrl+C here to stop it.`),
  reportFailure,
);
