// These suites share one gateway, with no worker. The overview comes first, as it counts all tasks.
import './api/overview.suite.js';
import './api/docs.suite.js';
import './reviews/review-reports.suite.js';
import './mcp/tools-api.suite.js';
import './tasks/failed-tasks.suite.js';
import './input/bodies.suite.js';
import './input/editor-schemas.suite.js';
import './input/any-body.suite.js';
