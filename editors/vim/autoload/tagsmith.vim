" A 'tagfunc' that asks `tagsmith find --from`, so that a jump follows Haskell's imports.
" Use it with:  autocmd FileType haskell,lhaskell setlocal tagfunc=tagsmith#tagfunc

let s:qualifier = '\%(\u[[:alnum:]_'']*\.\)*'
let s:name = '\%(\%([[:lower:][:upper:]_]\|[^\x00-\x7f]\)\%([[:alnum:]_'']\|[^\x00-\x7f]\)*\|[-!#$%&*+./<=>?@\\^|~:]\+\)'

" The name or operator under the cursor, with its qualifier.
function! s:name_at_cursor() abort
  let end = 0
  while end >= 0
    let [text, start, end] = matchstrpos(getline('.'), '\C' . s:qualifier . s:name, end)
    if end >= col('.')
      return text
    endif
  endwhile
  return ''
endfunction

function! tagsmith#tagfunc(pattern, flags, info) abort
  " Completion and regular expressions are left to Vim.
  if a:flags =~# '[ir]' || expand('%') ==# ''
    return v:null
  endif
  let at_cursor = a:flags =~# 'c' && expand('%:e') =~# '^l\=hs' ? s:name_at_cursor() : ''
  let command = [get(g:, 'tagsmith_executable', 'tagsmith'), 'find', '--json', '--from', expand('%:p')]
  let command += ['--', at_cursor ==# '' ? a:pattern : at_cursor]
  let lines = systemlist(has('nvim') ? command : join(map(command, 'shellescape(v:val)')))
  let hits = map(filter(lines, 'v:val[0] ==# "{"'), 'json_decode(v:val)')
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
