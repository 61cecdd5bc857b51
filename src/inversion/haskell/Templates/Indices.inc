instance Ix $1 where { range = uncurry enumFromTo; index = $2Index; inRange = uncurry isBetween }
