-- Messages to and from one `tagsmith lsp`. It is no client of vim.lsp, so that it neither doubles the answers of the
-- user's servers nor depends on an interface that changes between releases.
local Connection = {}
Connection.__index = Connection

function Connection.warn(message)
  vim.api.nvim_echo({ { message, 'WarningMsg' } }, true, {})
end

-- Returns the connection, or nil and the cause.
function Connection.open()
  local name = vim.g.tagsmith_executable or 'tagsmith'
  if vim.fn.executable(name) ~= 1 then
    return nil, ('cannot find the program "%s"; install it, or set g:tagsmith_executable'):format(name)
  end
  local self = setmetatable({ name = name, unread = '', last_id = 0, is_running = true }, Connection)
  self.job = vim.fn.jobstart({ vim.fn.exepath(name), 'lsp' }, {
    -- Not the project, where a relative entry of PATH would find the project's own node.
    cwd = '/',
    on_stdout = function(_, lines)
      self:receive(table.concat(lines, '\n'))
    end,
    on_exit = function()
      self.is_running = false
    end,
  })
  return self
end

function Connection:receive(bytes)
  self.unread = self.unread .. bytes
  while true do
    local length, start = self.unread:match('^Content%-Length: (%d+).-\r\n\r\n()')
    if not length or #self.unread < start + length - 1 then
      return
    end
    local message = vim.json.decode(self.unread:sub(start, start + length - 1))
    self.unread = self.unread:sub(start + length)
    if message.method == 'window/showMessage' then
      Connection.warn(message.params.message)
    elseif not message.method and message.id == self.last_id then
      self.answer = message
    end
  end
end

function Connection:send(method, params, id)
  local body = vim.json.encode({ jsonrpc = '2.0', id = id, method = method, params = params })
  -- If the program has stopped, the next request says so.
  pcall(vim.fn.chansend, self.job, ('Content-Length: %d\r\n\r\n%s'):format(#body, body))
end

-- Returns the result, or nil and the cause.
function Connection:request(method, params)
  self.last_id, self.answer = self.last_id + 1, nil
  self:send(method, params, self.last_id)
  vim.wait(1000 * (vim.g.tagsmith_timeout or 5), function()
    return self.answer ~= nil or not self.is_running
  end, 5)
  if self.answer and self.answer.error then
    return nil, self.answer.error.message
  elseif self.answer then
    return self.answer.result
  elseif self.is_running then
    return nil, 'no answer yet; it may still be indexing, so try again'
  end
  return nil, ('"%s lsp" stopped; run it in a terminal to see why'):format(self.name)
end

-- The server ends with its input, and takes its indexer along.
function Connection:close()
  pcall(vim.fn.chanclose, self.job, 'stdin')
end

return Connection
