// These suites share one gateway and one worker, with the default settings. The MCP command comes
// first, as it lists all tasks.
import './command-line/mcp-command.suite.js';
import './tasks/structured-results.suite.js';
import './forges/github-app.suite.js';
import './tasks/command-tasks.suite.js';
import './forges/webhooks.suite.js';
import './workflows/retries.suite.js';
import './input/repository-file.suite.js';
import './input/workflow-input.suite.js';
import './input/review-input.suite.js';
