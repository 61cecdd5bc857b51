-- A server for each project, and the texts that it has been given.
local Connection = require('tagsmith.connection')
local api, uv = vim.api, vim.uv or vim.loop

local Server = {}
Server.__index = Server

local by_root = {}

local function stamp_of(file)
  local stat = uv.fs_stat(file)
  return stat and table.concat({ stat.ino, stat.size, stat.mtime.sec, stat.mtime.nsec }, ' ') or ''
end

-- Returns the running server of a project or a new one, or else nil and the cause.
function Server.of(root)
  if by_root[root] and by_root[root].connection.is_running then
    return by_root[root]
  end
  local connection, cause = Connection.open()
  if not connection then
    return nil, cause
  end
  -- It takes messages in their order, so the next need not wait for this answer.
  connection:send('initialize', { rootUri = vim.uri_from_fname(root:sub(1, -2)), capabilities = vim.empty_dict() }, 0)
  connection:send('initialized', vim.empty_dict())
  -- Both tables are by file: the buffer and tick of the text that was sent, and the stamp after the last save.
  by_root[root] = setmetatable({ root = root, connection = connection, sent = {}, saved = {} }, Server)
  return by_root[root]
end

-- The project's loaded buffers, by file.
function Server:buffers()
  local found = {}
  for _, buffer in ipairs(api.nvim_list_bufs()) do
    local file = api.nvim_buf_get_name(buffer)
    if api.nvim_buf_is_loaded(buffer) and vim.bo[buffer].buftype == '' and vim.startswith(file, self.root) then
      found[file] = buffer
    end
  end
  return found
end

-- Whether a buffer may be newer than the index, which follows a save by a moment.
function Server:is_ahead(file, buffer)
  return vim.bo[buffer].modified or (self.saved[file] and self.saved[file] == stamp_of(file))
end

function Server:synchronize()
  local now = {}
  for file, buffer in pairs(self:buffers()) do
    if buffer == api.nvim_get_current_buf() or self:is_ahead(file, buffer) then
      now[file] = { buffer = buffer, tick = api.nvim_buf_get_changedtick(buffer) }
    end
  end
  for file, state in pairs(self.sent) do
    if not vim.deep_equal(state, now[file]) then
      self.connection:send('textDocument/didClose', { textDocument = { uri = vim.uri_from_fname(file) } })
    end
  end
  for file, state in pairs(now) do
    if not vim.deep_equal(state, self.sent[file]) then
      self.connection:send('textDocument/didOpen', {
        textDocument = {
          uri = vim.uri_from_fname(file),
          languageId = vim.bo[state.buffer].filetype,
          version = state.tick,
          text = table.concat(api.nvim_buf_get_lines(state.buffer, 0, -1, true), '\n') .. '\n',
        },
      })
    end
  end
  self.sent = now
end

function Server:request(method, params)
  self:synchronize()
  return self.connection:request(method, params)
end

-- A line of a file as the server sees it, counted from 1.
function Server:line(file, number)
  if self.sent[file] then
    return api.nvim_buf_get_lines(self.sent[file].buffer, number - 1, number, false)[1] or ''
  end
  local stat = uv.fs_stat(file)
  return stat and stat.type == 'file' and uv.fs_access(file, 'R') and vim.fn.readfile(file, '', number)[number] or ''
end

local group = api.nvim_create_augroup('tagsmith', {})

api.nvim_create_autocmd('BufWritePost', {
  group = group,
  callback = function(event)
    local file = api.nvim_buf_get_name(event.buf)
    for root, server in pairs(by_root) do
      if vim.startswith(file, root) then
        server.saved[file] = stamp_of(file)
        server.connection:send('textDocument/didSave', { textDocument = { uri = vim.uri_from_fname(file) } })
      end
    end
  end,
})

api.nvim_create_autocmd('BufDelete', {
  group = group,
  -- The buffer is still loaded while the event lasts.
  callback = function()
    vim.schedule(function()
      for root, server in pairs(by_root) do
        if next(server:buffers()) == nil then
          server.connection:close()
          by_root[root] = nil
        end
      end
    end)
  end,
})

return Server
