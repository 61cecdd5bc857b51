-- A text is a lazy string, so that it is matched and guessed a character at a time.
module Internal.Text where

newtype Text = Text String deriving (Eq, Ord)

-- No text holds a surrogate. Checking that only here saves a choice for each unknown character of a search.
instance Show Text where
  showsPrec _ (Text s) = shows [if isBetween '\xD800' '\xDFFF' c then error "Text: a surrogate" else c | c <- s]
instance Read Text where readsPrec d s = [(Text text, rest) | (text, rest) <- readsPrec d s]
instance Semigroup Text where Text a <> Text b = Text (a ++ b)
instance Monoid Text where mempty = Text ""
instance IsString Text where fromString = Text

onString :: (String -> String) -> Text -> Text
onString f (Text s) = Text (f s)

bothTexts :: (String, String) -> (Text, Text)
bothTexts pair = (Text (fst pair), Text (snd pair))

needle :: Text -> String
needle (Text s) = if null s then error "Text: the text to look for is empty" else s
