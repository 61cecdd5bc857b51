outer :: Int -> Int
outer n = let a = 1; b = 2 in a + go n
  where
    go :: Int -> Int
    go 0 = 0
    go k = step k
      where step = pred
    (p, q) = (1, 2)

main = do
  let x = 1
      y = [z | let z = 2, z > 1]
  bound <- pure (let inner = 1 in inner)
  case x of
    1 -> alt where alt = pure ()
    _ -> let
      aligned = 1
      in pure aligned
  where
  atDoColumn = \cases
    1 2 -> let { braced = 1; again = 2 } in braced

instance Show T where
  show _ = text where text = ""
