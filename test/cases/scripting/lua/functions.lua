#!/usr/bin/env lua
function shop.till:open(key, ...)
  if key then
    for i = 1, 2 do end
  elseif other then
    repeat local function nested() end until true
  end
end
local fixed <const> = function(a --[[ b ]], c) end
local count, second = 1, function() end
shop.default = shop.default or
  function() end
handlers[name] = function() end
getmetatable("").__mod = function() end
local table = setmetatable({ field = function() end; ["quoted key"] = function() end, [1] = function() end }, {})
local ok, err = pcall(function() inner = function() end end)
local result = (function() end)()
local text = "function hidden() \z
  end" .. [==[ ]] function hidden() end ]==]
--[[
function hidden() end
]]
::again:: if a ~= b then goto again end
function last() end
