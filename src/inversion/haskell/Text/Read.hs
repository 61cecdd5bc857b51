module Text.Read (Read (..), ReadS, reads, read, readParen, lex, readMaybe) where
