let g:shop_rate = 2 | let s:count = 0
let [s:low, s:high] = [1, 2]
let &wrap = 0
function! shop#open(door,
      \ key) abort
  let local = 1
endfunction
fu <SID>quiet()
endf
command! -nargs=1 ShopOpen call shop#open(<q-args>)
:nnoremap <silent> <Plug>Shop	:ShopOpen<CR>
augroup Shop
augroup END
let s:text =<< trim END
  function Hidden()
END
python3 << EOF
function Hidden()
EOF
