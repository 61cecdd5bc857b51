#:enddef
#:else
#:endif
#:def
#:enddef
#:def open(a,
#:if X
#:enddef
#:def last()
