// The PostgreSQL server.
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'postgresql',
  label: 'PostgreSQL',
  format: 'postgresql',
  assumed: 'always',
  names: /^(?:postgres(?:ql)?|recovery)(?:[._-].*)?\.conf$/,
  paths: /\/postgresql\/(?:[^/]+\/)*conf\.d\/[^/]+\.conf$/,
  keywords: `
    listen_addresses (?:shared|wal|temp)_buffers \\w*work_mem wal_(?:level|keep_\\w+) \\w+_wal_\\w+ effective_cache_size autovacuum\\w*
    checkpoint_completion_target log_(?:line_prefix|timezone|min_\\w+|statement) logging_collector datestyle hot_standby
    shared_preload_libraries default_text_search_config dynamic_shared_memory_type hba_file archive_(?:mode|command)
    unix_socket_directories random_page_cost primary_conninfo`,
} as const satisfies ProgramAbout;

export const data: ProgramData<'postgresql'> = {
  dialect: { names: /^\w+[_.]|^(?:port|include)$/ },
  duplicates: { wins: 'last', addUp: 'include include_if_exists include_dir' },
  includes: 'include include_if_exists include_dir',
};
