// One process, so that all the tests share one server and one browser.

import './explain.js';
import './views.js';
import './layout.js';
import './accessibility.js';
