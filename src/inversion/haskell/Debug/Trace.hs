-- Nothing is printed: a search would repeat each message in every branch.
module Debug.Trace where

trace :: String -> a -> a
trace _ x = x

traceId :: String -> String
traceId = id

traceShow :: Show a => a -> b -> b
traceShow _ x = x

traceShowId :: Show a => a -> a
traceShowId = id

traceM :: Applicative f => String -> f ()
traceM _ = pure ()

traceShowM :: (Show a, Applicative f) => a -> f ()
traceShowM _ = pure ()
