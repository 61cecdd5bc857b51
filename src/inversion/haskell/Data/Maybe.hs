module Data.Maybe (module Data.Maybe, Maybe (..), maybe) where

isJust, isNothing :: Maybe a -> Bool
isJust = maybe False (const True)
isNothing = not . isJust

fromJust :: Maybe a -> a
fromJust = fromMaybe (error "Maybe.fromJust: Nothing")

fromMaybe :: a -> Maybe a -> a
fromMaybe fallback = maybe fallback id

listToMaybe :: [a] -> Maybe a
listToMaybe = foldr (const . Just) Nothing

maybeToList :: Maybe a -> [a]
maybeToList = toList

catMaybes :: [Maybe a] -> [a]
catMaybes ms = [x | Just x <- ms]

mapMaybe :: (a -> Maybe b) -> [a] -> [b]
mapMaybe f = catMaybes . map f
