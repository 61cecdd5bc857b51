module Flags where
#include <fcntl.h>
#let alignment t = "%lu", __alignof__(t)

data Flag = Flag #{type int} | Wide (#type long)
#{enum Flag, Flag
 , readOnly = MAKE(O_RDONLY, 0)
 , O_NON_BLOCK
 }
#enum CInt, , SEEK_SET, seekEnd = SEEK_END
size = #size struct flock
  #ifdef O_SYNC
sync = #{const O_SYNC}
  #endif
