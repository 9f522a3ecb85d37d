import { Command } from 'commander';
import { pino } from 'pino';
import { readConfig, SETTING_NAMES, type Flags } from '../config.js';
import { openServices } from '../service/services.js';
import { withSettings } from './options.js';

const ONLY_FOR_HTTP =
  /^(?:port|host|operaton|oidc|m2m|database|audit|gateway|admin|public|evaluation|trust|maxBody|response|watch|client|contact)/;

export const mcpCommand = withSettings(
  new Command('mcp'),
  SETTING_NAMES.filter((name) => !ONLY_FOR_HTTP.test(name)),
)
  .description('serve the Model Context Protocol on standard input and output')
  .action(async (flags: Flags) => {
    const { StdioServerTransport } = await import('@modelcontextprotocol/sdk/server/stdio.js');
    const { createMcpServer } = await import('../mcp/server.js');
    const config = readConfig(flags);
    const services = await openServices(config, pino({ level: config.logLevel, base: null }, process.stderr));
    const engine = services.decisions.engine('embedded');
    await createMcpServer({ ...services, engine: () => Promise.resolve(engine) }).connect(new StdioServerTransport());
  });
