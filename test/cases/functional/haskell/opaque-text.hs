{-# LANGUAGE QuasiQuotes, TemplateHaskell, MultilineStrings #-}
{- outer {- inner -}
inComment = 1
-}
opener = "{-" -- {-
quote = '"' : "{-"
primed' = f' '{' x'
arrow = a --> b {-
inSecondComment = 1
-}
gap = "one\
\ {- two\
   \"
control = "\^\" ++ "{-"
page = [Html.hamlet|
inQuote = "{-
|]
poem = """
inString = \"""
  """
{-# RULES
"inRule" forall x. f x = x
  #-}
template = [e| "|]" |]
last = 1
