module Data.Int (Int, Int8, Int16, Int32, Int64) where

-- include Numbers for Int8,0x80 Int16,0x8000 Int32,0x80000000 Int64,0x8000000000000000
