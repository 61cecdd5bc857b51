" A 'tagfunc' that asks `tagsmith find --from`, so that a jump follows scopes, imports and types.
" Use it with:  set tagfunc=tagsmith#tagfunc

" Whether the cursor is on the name that Vim asks for. In a changed buffer, it may be elsewhere in the saved file.
function! s:is_at_cursor(flags) abort
  return a:flags =~# 'c' && (!&modified || get(readfile(expand('%:p'), '', line('.')), line('.') - 1) is# getline('.'))
endfunction

" Where a jump from the cursor starts: like Vim, it takes the next name if the cursor is on a blank.
function! s:column() abort
  return max([match(getline('.'), '\S', col('.') - 1) + 1, col('.')])
endfunction

function! s:find(arguments) abort
  let command = [get(g:, 'tagsmith_executable', 'tagsmith'), 'find', '--json'] + a:arguments
  return systemlist(has('nvim') ? command : join(map(command, 'shellescape(v:val)')))
endfunction

function! s:hits(lines) abort
  return map(filter(copy(a:lines), 'v:val[0] ==# "{"'), 'json_decode(v:val)')
endfunction

function! tagsmith#tagfunc(pattern, flags, info) abort
  " Completion and regular expressions are left to Vim.
  if a:flags =~# '[ir]' || expand('%') ==# ''
    return v:null
  endif
  let hits = []
  if filereadable(expand('%:p')) && s:is_at_cursor(a:flags)
    let lines = s:find(['--from', printf('%s:%d:%d', expand('%:p'), line('.'), s:column())])
    let hits = s:hits(lines)
    " Vim's own search would lead from a built-in name to a namesake.
    if empty(hits) && match(lines, '" is built in, ') >= 0
      return []
    endif
    let unindexed = matchstr(lines, '" is from .* not indexed')
    if empty(hits) && unindexed !=# ''
      echomsg unindexed
      return []
    endif
  endif
  if empty(hits)
    let hits = s:hits(s:find(['--from', expand('%:p'), '--', a:pattern]))
  endif
  " Vim hands what is between backticks in a path to the shell.
  call filter(hits, 'fnamemodify(v:val.path, ":p") !~# "`"')
  if empty(hits)
    return v:null
  endif
  " It also expands variables and wildcards, but not between brackets.
  return map(hits, {_, hit -> {
        \ 'name': hit.name,
        \ 'filename': substitute(fnamemodify(hit.path, ':p'), '[$[*?]', '[&]', 'g'),
        \ 'cmd': printf('/\%%%dl\%%%dc/', hit.line, hit.column),
        \ 'kind': get(hit, 'kind', ''),
        \ }})
endfunction
