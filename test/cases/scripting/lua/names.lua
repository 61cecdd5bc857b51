local M = {}
function M.greet(who)
end
function M:close() end
app.net.open = function() end
function app
  .spread() end
M[key] = function() end
M[1], M[a .. b] = function() end, function() end
M["by key"] = function() end
M.routes['a.b'] = function() end
M[key].inside = function() end
M["a"][key] = function() end
M["a" .. b] = function() end
local wrapped = (function() end)
M.twice = ((function() end))
local either = cached or (fast and function() end)
local fields = { boxed = (function() end), [key] = (function() end), ["a.b"] = function() end }
M.called = (function() function kept() end end)()
local piped = ((function() end) "text")
local fallback = (function() end)() or function() end
local sum = (1 + 2) * 3
after = function() end
