module Data.Text.IO where

import Internal.Text

putStr, putStrLn :: Text -> IO ()
putStr _ = action
putStrLn _ = action

getLine, getContents :: IO Text
getLine = action
getContents = action

interact :: (Text -> Text) -> IO ()
interact _ = action

readFile :: FilePath -> IO Text
readFile _ = action

writeFile, appendFile :: FilePath -> Text -> IO ()
writeFile _ _ = action
appendFile _ _ = action
