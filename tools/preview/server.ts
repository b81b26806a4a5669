// The web server of the preview. It serves a page with a grid and the real sidebar, and passes their requests to the
// stand-in, our local imitation of Sheets. Only programs on the same computer can connect to it.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buildPage } from '../build/page';
import { fromRoot } from '../paths';
import type { StandIn } from '../standin/standin';
import { performAction, type Action } from './actions';
import { BadInput } from './bad-input';
import { buildView } from './view';

const LOOPBACK_ADDRESS = '127.0.0.1';
const LOCAL_HOST_HEADER = /^(?:127\.0\.0\.1|localhost)(?::\d+)?$/;

/** A file is sent in base64, in which 75 MB become 100 MB. */
const MAX_BODY_BYTES = 100e6;

export interface Preview {
  readonly url: string;
  close(): void;
}

/** A route answers with HTML text, or with an object that is sent as JSON. */
type Route = (request: IncomingMessage) => string | Promise<object>;

/**
 * Another site that is open in the same browser must not reach the user's data. So the request must name this computer
 * as its host, and its origin, if it has one, must be that host.
 */
function isFromPreviewPage({ headers: { host = '', origin } }: IncomingMessage): boolean {
  const isSameOrigin = origin === undefined || origin === `http://${host}`;
  return LOCAL_HOST_HEADER.test(host) && isSameOrigin;
}

async function readJsonBody<T>(request: IncomingMessage): Promise<T> {
  const chunks: Buffer[] = [];
  let size = 0;
  // A body that is too large is still read to its end, so that the browser receives the message.
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  if (size > MAX_BODY_BYTES) {
    throw new BadInput('This file is larger than 75 MB, which is the limit of the preview. Open a part of it.');
  }
  return JSON.parse(Buffer.concat(chunks).toString()) as T;
}

/** Returns the page that the script shows as its sidebar, with our replacement for google.script.run added. */
function openSidebar(sheets: StandIn): string {
  sheets.run('showJulianDateSidebar');
  const html = sheets.sidebar?.html ?? '';
  const shim = readFileSync(fromRoot('tools/preview/script-run-shim.js'), 'utf8');
  return html.replace('</head>', () => `<script>${shim}</script></head>`);
}

/** Returns the routes, each under its method and its path. The sidebar posts to /script, and the grid to /grid. */
function createRoutes(sheets: StandIn): Record<string, Route> {
  let gridPage: string | undefined;
  return {
    'GET /'() {
      gridPage ??= buildPage('tools/preview/page');
      return gridPage;
    },
    'GET /sidebar': () => openSidebar(sheets),
    async 'POST /script'(request) {
      const { name, args } = await readJsonBody<{ name: string; args: unknown[] }>(request);
      return { value: sheets.scriptRun(name, ...args) };
    },
    async 'POST /grid'(request) {
      const { action, firstRow = 1 } = await readJsonBody<{ action: Action; firstRow?: number }>(request);
      performAction(sheets, action);
      return { value: buildView(sheets, firstRow) };
    },
  };
}

function send(response: ServerResponse, status: number, body: string | object): void {
  const isHtml = typeof body === 'string';
  const type = isHtml ? 'text/html' : 'application/json';
  response.writeHead(status, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' });
  response.end(isHtml ? body : JSON.stringify(body));
}

async function answerRequest(
  routes: Record<string, Route>,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (!isFromPreviewPage(request)) {
    return send(response, 403, { error: 'Open the preview at the address that "npm start" printed.' });
  }
  const path = request.url?.split('?')[0];
  const route = routes[`${request.method} ${path}`];
  if (!route) return send(response, 404, { error: 'The preview has no such page.' });
  try {
    send(response, 200, await route(request));
  } catch (error) {
    send(response, error instanceof BadInput ? 400 : 500, { error: (error as Error).message });
  }
}

/** Starts the server for this spreadsheet. With port 0, the system chooses a free port. */
export async function servePreview(sheets: StandIn, port: number): Promise<Preview> {
  sheets.run('onOpen', 'none');
  const routes = createRoutes(sheets);
  const server = createServer((request, response) => answerRequest(routes, request, response));
  server.listen(port, LOOPBACK_ADDRESS);
  await once(server, 'listening');
  return {
    url: `http://${LOOPBACK_ADDRESS}:${(server.address() as AddressInfo).port}/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
