if vim.g.loaded_tagsmith then
  return
end
vim.g.loaded_tagsmith = true

if vim.go.tagfunc == '' then
  vim.o.tagfunc = "v:lua.require'tagsmith'.tagfunc"
end
