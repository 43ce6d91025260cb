// Builds dist/ for `npm pack` and for an install from git.
import { existsSync } from 'node:fs';

// pnpm also runs `prepare` after each change to the workspace, where each command builds what it needs.
const { npm_command: command, npm_config_user_agent: agent = '' } = process.env;
const isWorkspaceInstall = agent.startsWith('pnpm/') && !['pack', 'publish'].includes(command) && existsSync('.tools');

if (!isWorkspaceInstall) await import('./build.mjs');
