-- Which project a folder belongs to.
local uv = vim.uv or vim.loop

local MARKERS = { '.git', '.hg', '.jj', '.svn', '.ctags.d', 'package.json', 'Cargo.toml', 'go.mod', 'pyproject.toml' }

local function with_slash(folder)
  return (folder:gsub('/*$', '/', 1))
end

-- Whether it is, or holds, the home folder or that of temporary files.
local function is_too_wide(folder)
  local real = with_slash(uv.fs_realpath(folder) or folder)
  for _, wide in ipairs({ uv.os_homedir() or '/', '/tmp', uv.os_tmpdir() }) do
    if vim.startswith(with_slash(uv.fs_realpath(wide) or wide), real) then
      return true
    end
  end
  return false
end

local function nearest(folder, marker)
  while folder and not uv.fs_stat(folder .. marker) do
    folder = folder:match('^(.*/)[^/]*/$')
  end
  return folder
end

-- Returns the project's top, with a slash at the end, or nil.
return function(folder)
  for _, marker in ipairs(vim.g.tagsmith_root_markers or MARKERS) do
    local root = nearest(with_slash(folder), marker)
    if root and not is_too_wide(root) then
      return root
    end
  end
end
