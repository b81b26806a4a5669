// Builds a web page as one HTML file, with its script and styles inside. The sidebar and the preview are both built so.
import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { ROOT, fromRoot } from '../paths';
import { protectFromHtmlService } from './html-service';

/** Returns the text of the page whose index.html, main.tsx and style.css are in `folder`. */
export function buildPage(folder: string): string {
  const { outputFiles } = buildSync({
    absWorkingDir: ROOT,
    entryPoints: [`${folder}/main.tsx`, `${folder}/style.css`],
    // esbuild requires a folder when there are two entry points, although it writes nothing here.
    outdir: 'unused',
    write: false,
    bundle: true,
    minify: true,
    lineLimit: 200,
    target: 'es2019',
    // Template literals become ordinary strings, which can be protected from HtmlService.
    supported: { 'template-literal': false },
  });
  const readOutput = (name: string): string => outputFiles.find(({ path }) => path.endsWith(name))?.text ?? '';
  // main.css holds the style sheets that components import.
  const styles = readOutput('style.css') + readOutput('main.css');
  const script = protectFromHtmlService(readOutput('main.js'));
  // The replacements are functions, because `$` has a special meaning in a replacement string.
  return readFileSync(fromRoot(folder, 'index.html'), 'utf8')
    .replace('</head>', () => `<style>${styles}</style></head>`)
    .replace('</body>', () => `<script>${script}</script></body>`);
}
