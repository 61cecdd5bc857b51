-- A 'tagfunc' that asks the project's server, so that a jump follows scopes, imports and types.
local Connection = require('tagsmith.connection')
local Server = require('tagsmith.server')
local root_of = require('tagsmith.root')

local M = {}

-- The server counts columns in UTF-16 code units: one for a character, or two if it has four bytes.
local function units_in(text)
  return select(2, text:gsub('[^\128-\191]', '')) + select(2, text:gsub('[\240-\247]', ''))
end

local function byte_column(text, units)
  for at, first in text:gmatch('()([^\128-\191])') do
    if units <= 0 then
      return at
    end
    units = units - units_in(first)
  end
  return 1
end

-- Neovim expands a tag's path, in the shell if it holds a quote or a brace. Between brackets, or after a backslash, a
-- character is itself; but backslashes are removed only if there is something to expand.
local function literal(file)
  local escaped = file:gsub("['{}?\\]", '\\%0'):gsub('[$[*]', '[%0]')
  return escaped == file and file or (escaped:gsub('%w', '[%0]', 1))
end

local function tags_of(server, symbols)
  local tags = {}
  for _, symbol in ipairs(symbols) do
    local file, start = vim.uri_to_fname(symbol.location.uri), symbol.location.range.start
    -- What is between backticks would go to the shell, and a tab or a line break would end the path.
    if file:find('[`%c]') then
      Connection.warn(('Tagsmith: a tag cannot lead to %q'):format(file))
    else
      local column = byte_column(server:line(file, start.line + 1), start.character)
      local cmd = ([[/\%%%dl\%%%dc/]]):format(start.line + 1, column)
      table.insert(tags, { name = symbol.name, filename = literal(file), cmd = cmd })
    end
  end
  return tags
end

-- Tries the next character that is not blank, which may be an operator, and then the next word, as Neovim would.
local function at_cursor(server, name)
  local line, cursor = vim.api.nvim_get_current_line(), vim.api.nvim_win_get_cursor(0)
  local tried
  for _, pattern in ipairs({ [[\S]], [[\k]] }) do
    local index = vim.fn.match(line, pattern, cursor[2])
    if index >= 0 and index ~= tried then
      tried = index
      local locations, cause = server:request('textDocument/definition', {
        textDocument = { uri = vim.uri_from_fname(vim.api.nvim_buf_get_name(0)) },
        position = { line = cursor[1] - 1, character = units_in(line:sub(1, index)) },
      })
      if not locations then
        return nil, cause
      elseif #locations > 0 then
        return vim.tbl_map(function(location)
          return { name = name, location = location }
        end, locations)
      end
    end
  end
  return {}
end

local function by_name(server, name, is_prefix)
  local symbols, cause = server:request('workspace/symbol', { query = name })
  return symbols and vim.tbl_filter(function(symbol)
    return symbol.name == name or (is_prefix and vim.startswith(symbol.name, name))
  end, symbols), cause
end

-- Returning vim.NIL leaves the search to the tags files.
function M.tagfunc(pattern, flags)
  local file = vim.api.nvim_buf_get_name(0)
  local root = vim.bo.buftype == '' and root_of(file:match('^/.*/') or vim.fn.getcwd())
  local is_completion = flags:find('i') ~= nil
  if not root or (flags:find('r') and not is_completion) then
    return vim.NIL
  end
  local is_at_cursor = flags == 'c' and vim.startswith(file, root)
  local symbols
  local server, cause = Server.of(root)
  if server and is_at_cursor then
    symbols, cause = at_cursor(server, pattern)
  elseif server then
    symbols, cause = by_name(server, is_completion and pattern:gsub('^\\<', '') or pattern, is_completion)
  end
  if not symbols then
    Connection.warn('Tagsmith: ' .. cause)
    return vim.NIL
  end
  -- From a built-in name at the cursor, a tags file would lead to a namesake.
  return (#symbols > 0 or is_at_cursor) and tags_of(server, symbols) or vim.NIL
end

return M
