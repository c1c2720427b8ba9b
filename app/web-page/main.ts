// The whole app as one script, for a saved web page. Its workers run the same script.
import { embeddedLink } from '../share/embedded-link.js';

const workers = import.meta.glob('../**/{worker,*-worker}.ts');

if ('document' in globalThis) {
  // The app takes the link as one that was waiting before a reload.
  history.replaceState({ link: embeddedLink() }, '');
  void import('../main.js');
} else void workers[self.name]!();
