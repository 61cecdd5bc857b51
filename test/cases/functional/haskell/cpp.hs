{-# LANGUAGE CPP #-}
#if defined(WINDOWS)
module Platform.Windows (
#else
module Platform.Posix (
#endif
  separator) where

#include "config.h"
#define TWICE(x) \
inMacro = x + x
/* a comment for
inComment = CPP */

separator :: Char
#ifdef WINDOWS
separator = '\\'
#elif defined(MAC)
separator = ':'
#else
separator = '/'
#endif

describe 0 = "none"
#if MANY
describe 1 = "one"
#else
describe 1 = "single"
#endif
describe _ = "many"

#if STACKS
traced :: HasCallStack => Int
#else
traced :: Int
#endif
traced = 1

newtype Handle =
#ifdef WINDOWS
  Wide Word64
#else
  Narrow Word32
#endif

data Mode
#if OLD
  = Old deriving Eq
#else
  = New
#endif

data Counter = Counter
#if WIDE
  { ticks :: Integer
#else
  { ticks :: Int
#endif
  , unit :: String
  }

INSTANCE_TYPEABLE(Counter)
after = 1
