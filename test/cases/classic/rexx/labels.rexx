/* inComment: /* nested: */
   stillInComment: */
say 'inString:' "it""s:"
call greet 'you',
  continued: 1
exit

greet: procedure expose name.
  return
  first: second : nop
say 1; afterSemicolon: return
is.ready?: return 1 -- inLineComment:
'quoted label': return
