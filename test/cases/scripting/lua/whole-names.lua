function M.greet() end
function plain() end
