// One process, so that all the tests share one server and one browser.

import './explain.js';
import './snippets.js';
import './typing.js';
import './views.js';
import './syntax.js';
import './layout.js';
import './accessibility.js';
