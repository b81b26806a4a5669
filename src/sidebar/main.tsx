// The entry point of the sidebar's script. It draws the sidebar into index.html.
import { render } from 'preact';
import { App } from './app';

render(<App />, document.getElementById('app') as HTMLElement);
