-- The Prelude and the other standard modules.
module Library where

import Control.Applicative
import Control.Monad
import Data.Char
import Data.Either
import Data.Foldable
import Data.Function
import Data.Functor.Identity
import Data.List
import Data.Maybe
import Data.Ord
import Data.Ratio
import Data.Tuple
import Numeric
import Text.Read (readMaybe)

signs :: Num a => [(a, a)]
signs = [(7, 2), (-7, 2), (7, -2), (-7, -2), (0, -3), (6, -3), (9007199254740993, -10)]

sample :: String
sample = "\0\t !09?AFZ_afz~\DEL\160\170\181\201\223\233\255\453\955\1040\1632\8195\8232\8364\8544\19968\120782"

-- >>> [(divMod a b, quotRem a b) | (a, b) <- signs :: [(Int, Int)]]
-- [((3,1),(3,1)),((-4,1),(-3,-1)),((-4,-1),(-3,1)),((3,-1),(3,-1)),((0,0),(0,0)),((-2,0),(-2,0)),((-900719925474100,-7),(-900719925474099,3))]
-- >>> [(div a b, mod a b, quot a b, rem a b, gcd a b, lcm a b) | (a, b) <- signs]
-- [(3,1,3,1,1,14),(-4,1,-3,-1,1,14),(-4,-1,-3,1,1,14),(3,-1,3,-1,1,14),(0,0,0,0,3,0),(-2,0,-2,0,3,6),(-900719925474100,-7,-900719925474099,3,1,90071992547409930)]
-- >>> (maxBound + 1 :: Int, minBound - 1 :: Int, 2 ^ 64 + 3 ^ 50 :: Int, abs minBound :: Int, 94906267 * 94906267 :: Int, 0 * (-1) :: Int)
-- (-9223372036854775808,9223372036854775807,6048575297968530377,-9223372036854775808,9007199515875289,0)
-- >>> (2 ^ 100, product [1 .. 25] `div` 10 ^ 20, fromInteger (2 ^ 70 + 5) :: Int, signum (-9), 2 ^ 53 - 1 + 2, minBound `mod` (-1) :: Int)
-- (1267650600228229401496703205376,155112,5,-1,9007199254740993,0)
-- >>> minBound `div` (-1) :: Int
-- (error)
-- >>> 1 `mod` 0
-- (error)
-- >>> 2 ^ (-1)
-- (error)
-- >>> succ (maxBound :: Int)
-- (error)
-- >>> ([1, 3 .. 8], [5, 4 .. 1], [3 .. 1], take 3 [1, 1 .. 2], [maxBound - 1 ..] :: [Int], ['a', 'c' .. 'i'], take 2 ['y' ..], pred 'b')
-- ([1,3,5,7],[5,4,3,2,1],[],[1,1,1],[9223372036854775806,9223372036854775807],"acegi","yz",'a')
-- >>> ([0.1, 0.2 .. 0.7], [1.0 .. 3.5], [3, 2.5 .. 2], [1 % 2 .. 2], [LT ..], [False ..])
-- ([0.1,0.2,0.30000000000000004,0.4,0.5,0.6,0.7000000000000001],[1.0,2.0,3.0,4.0],[3.0,2.5,2.0],[1 % 2,3 % 2,5 % 2],[LT,EQ,GT],[False,True])
-- >>> [0.1, 1e-2, 123456.789, 9999999, 1e7, 1.5e300, 5e-324, -0.0, 1 / 0, 0 / 0, 1 / 3, 0.1 + 0.2, 100, 0]
-- [0.1,1.0e-2,123456.789,9999999.0,1.0e7,1.5e300,5.0e-324,-0.0,Infinity,NaN,0.3333333333333333,0.30000000000000004,100.0,0.0]
-- >>> [0.1, 1 / 3, 16777217, 3.4e38 * 2, 1e-45, 0.1 + 0.2, sqrt 2, pi] :: [Float]
-- [0.1,0.33333334,1.6777216e7,Infinity,1.0e-45,0.3,1.4142135,3.1415927]
-- >>> (Just (-1.5), Just (-0.0), [-1], Left (-2) :: Either Int (), showsPrec 7 (-5) "", Just (3 % 4))
-- (Just (-1.5),Just (-0.0),[-1],Left (-2),"(-5)",Just (3 % 4))
-- >>> [(truncate x, round x, ceiling x, floor x) | x <- [2.5, 3.5, -2.5, -0.2, 2.7, 1e20]]
-- [(2,2,3,2),(3,4,4,3),(-2,-2,-2,-3),(0,0,0,-1),(2,3,3,2),(100000000000000000000,100000000000000000000,100000000000000000000,100000000000000000000)]
-- >>> (properFraction (-3.75), toRational 0.1, fromRational (1 % 3) :: Float, realToFrac (0.1 :: Float) :: Double, fromIntegral (2 ^ 80) :: Float)
-- ((-3,-0.75),3602879701896397 % 36028797018963968,0.33333334,0.10000000149011612,1.2089258e24)
-- >>> (decodeFloat 1.5, decodeFloat (5e-324), decodeFloat (0.1 :: Float), encodeFloat 3 (-1), exponent 8, significand 8, scaleFloat 2 3)
-- ((6755399441055744,-52),(4503599627370496,-1126),(13421773,-27),1.5,4,0.5,12.0)
-- >>> (isNaN (0 / 0), isInfinite (-1 / 0), isNegativeZero (-0.0), isDenormalized 5e-324, 0 / 0 == 0 / 0, compare (0 / 0) 1, signum (-0.0))
-- (True,True,True,True,False,GT,-0.0)
-- >>> (sqrt 16, 2 ** 10, 2 ^^ (-2), logBase 2 1024, exp 0, sin 0, atan2 1 1, recip 4, abs (-2.5), max 1 2.5)
-- (4.0,1024.0,0.25,10.0,1.0,0.0,0.7853981633974483,0.25,2.5,2.5)
-- >>> (3 % 4 + 1 % 4, 2 % (-6), numerator (6 % 8), round (5 % 2), recip (-2 % 3), 0.75 :: Rational, 1 % 3 < 1 % 2)
-- (1 % 1,(-1) % 3,3,2,(-3) % 2,3 % 4,True)
-- >>> (read "-12" :: Int, read " 0x1f " :: Integer, read "1.5e2" :: Double, read "[(1,'a'),(2,'\\n')]" :: [(Int, Char)], read "Just \"a\\\"b\"" :: Maybe String)
-- (-12,31,150.0,[(1,'a'),(2,'\n')],Just "a\"b")
-- >>> (reads "12 rest" :: [(Int, String)], readMaybe "1x" :: Maybe Int, readMaybe "1.5" :: Maybe Int, lex " <= b", lex "1.5e-3x", read "()" :: ())
-- ([(12," rest")],Nothing,Nothing,[("<="," b")],[("1.5e-3","x")],())
-- >>> [filter p sample | p <- [isSpace, isUpper, isLower, isAlpha, isAlphaNum, isPrint, isControl]]
-- ["\t \160\8195","AFZ\201\453\1040","afz\181\223\233\255\955","AFZafz\170\181\201\223\233\255\453\955\1040\19968","09AFZafz\170\181\201\223\233\255\453\955\1040\1632\8544\19968\120782"," !09?AFZ_afz~\160\170\181\201\223\233\255\453\955\1040\1632\8195\8364\8544\19968\120782","\NUL\t\DEL"]
-- >>> [filter p sample | p <- [isDigit, isOctDigit, isHexDigit, isPunctuation, isSymbol, isSeparator, isNumber, isAscii, isLatin1]]
-- ["09","0","09AFaf","!?_","~\8364"," \160\8195\8232","09\1632\8544\120782","\NUL\t !09?AFZ_afz~\DEL","\NUL\t !09?AFZ_afz~\DEL\160\170\181\201\223\233\255"]
-- >>> (map toUpper sample, map toLower sample, map generalCategory "a1 \n€", map digitToInt "09aF", map intToDigit [0, 15], ord 'a', chr 955)
-- ("\NUL\t !09?AFZ_AFZ~\DEL\160\170\924\201\223\201\376\452\923\1040\1632\8195\8232\8364\8544\19968\120782","\NUL\t !09?afz_afz~\DEL\160\170\181\233\223\233\255\454\955\1072\1632\8195\8232\8364\8560\19968\120782",[LowercaseLetter,DecimalNumber,Space,Control,CurrencySymbol],[0,9,10,15],"0f",97,'\955')
-- >>> chr 1114112
-- (error)
-- >>> (words " a  b\tc\n", unwords ["a", "b"], lines "a\n\nb\n", lines "a", unlines ["a", ""], showHex 255 "", showOct 8 "", readHex "ffg")
-- (["a","b","c"],"a b",["a","","b"],["a"],"a\n\n","ff","10",[(255,"g")])
-- >>> (take (-1) "ab", drop 5 "ab", splitAt 1 "abc", replicate (-2) 'x', "abc" !! 2, last "abc", init "abc", take 5 (cycle "ab"), take 0 undefined :: String)
-- ("","",("a","bc"),"",'c','c',"ab","ababa","")
-- >>> head ""
-- (error)
-- >>> (scanl (-) 0 [1, 2], scanl1 (-) [1, 2, 3], scanr (-) 0 [1, 2], scanr1 (-) [1, 2, 3], foldl1 (-) [1, 2, 3], foldr1 (-) [1, 2, 3], until (> 9) (* 2) 1)
-- ([0,-1,-3],[1,-1,-4],[-1,2,0],[2,-1,3],-4,2,16)
-- >>> (span even [2, 3, 4], break even [1, 2], takeWhile (< 3) [1 ..], dropWhile (< 3) [1 .. 4], dropWhileEnd isSpace "a b  ", lookup 1 [(1, 2)])
-- (([2],[3,4]),([1],[2]),[1,2],[3,4],"a b",Just 2)
-- >>> (zip [1 ..] "ab", zip3 [1] "a" [()], zipWith3 (,,) [1] [2] [], unzip [(1, 'a')], unzip3 [(1, 2, 3)], zip4 [1] [2] [3] [4], take 2 (fst (unzip (zip [1 ..] [1 ..]))))
-- ([(1,'a'),(2,'b')],[(1,'a',())],[],([1],"a"),([1],[2],[3]),[(1,2,3,4)],[1,2])
-- >>> (and [], or (repeat True), all even [2], any odd [2], notElem 1 [2], concatMap show [1, 2], null (Just 1), sum (Just 2), length (1, 2))
-- (True,True,True,False,True,"12",False,2,1)
-- >>> (permutations [1 .. 4], take 4 (map (take 3) (permutations [1 ..])))
-- ([[1,2,3,4],[2,1,3,4],[3,2,1,4],[2,3,1,4],[3,1,2,4],[1,3,2,4],[4,3,2,1],[3,4,2,1],[3,2,4,1],[4,2,3,1],[2,4,3,1],[2,3,4,1],[4,1,2,3],[1,4,2,3],[1,2,4,3],[4,2,1,3],[2,4,1,3],[2,1,4,3],[4,1,3,2],[1,4,3,2],[1,3,4,2],[4,3,1,2],[3,4,1,2],[3,1,4,2]],[[1,2,3],[2,1,3],[3,2,1],[2,3,1]])
-- >>> (subsequences "abc", take 5 (subsequences [1 ..]), inits "ab", tails "ab", transpose ["abc", "d", "", "ef"], take 3 (inits [1 ..]))
-- (["","a","b","ab","c","ac","bc","abc"],[[],[1],[2],[1,2],[3]],["","a","ab"],["ab","b",""],["ade","bf","c"],[[],[1],[1,2]])
-- >>> (intersperse ',' "abc", intercalate ", " ["a", "b"], group "aabca", groupBy (<) [1, 2, 3, 1, 0], nub "abaca", nubBy (\a b -> a < b) [2, 3, 1, 2])
-- ("a,b,c","a, b",["aa","b","c","a"],[[1,2,3],[1],[0]],"abc",[2,1])
-- >>> (delete 'a' "baca", "aabbc" \\ "ab", union "aab" "bcc", intersect "aabc" "ca", insert 3 [1, 3, 5], partition even [1 .. 5], uncons "a")
-- ("bca","abc","aabc","aac",[1,3,3,5],([2,4],[1,3,5]),Just ('a',""))
-- >>> (sort [3, 1, 2, 1], sortOn fst [(2, 'a'), (1, 'b'), (2, 'A')], sortBy (comparing Down) "abc", maximumBy (comparing fst) [(1, 'a'), (1, 'b')], minimumBy (compare `on` fst) [(1, 'a'), (1, 'b')])
-- ([1,1,2,3],[(1,'b'),(2,'a'),(2,'A')],"cba",(1,'b'),(1,'a'))
-- >>> (isPrefixOf "a" "ab", isSuffixOf "b" "ab", isInfixOf "bc" "abd", isSubsequenceOf "ac" "abc", stripPrefix "a" "ab", elemIndex 2 [1, 2], findIndices odd [1, 2, 3], find even [1])
-- (True,True,False,True,Just "b",Just 1,[0,2],Nothing)
-- >>> (mapAccumL (\s x -> (s + x, s)) 0 [1, 2, 3], mapAccumR (\s x -> (s + x, s)) 0 [1, 2, 3], unfoldr (\n -> if n > 2 then Nothing else Just (n, n + 1)) 0, genericLength "ab" :: Double, genericSplitAt 1 "ab", foldl' (-) 0 [1, 2])
-- ((6,[0,1,3]),(6,[5,3,0]),[0,1,2],2.0,("a","b"),-3)
-- >>> (catMaybes [Just 1, Nothing], mapMaybe listToMaybe ["", "a"], fromMaybe 0 Nothing, maybeToList (Just 1), isJust Nothing, partitionEithers [Left 1, Right 'a'], swap (1, 2), 3 & succ)
-- ([1],"a",0,[1],False,([1],"a"),(2,1),4)
-- >>> (traverse (\n -> [n, n * 10]) [1, 2], sequence [Just 1, Nothing], (+) <$> Just 1 <*> Just 2, [1, 2] <* "ab", Nothing <|> Just 1, asum [[1], [2]], ((+) <*> (* 2)) 3)
-- ([[1,2],[1,20],[10,2],[10,20]],Nothing,Just 3,[1,1,2,2],Just 1,[1,2],9)
-- >>> (replicateM 2 "ab", filterM (const [True, False]) [1, 2], foldM (\a x -> [a + x, a - x]) 0 [1, 2], guard False :: Maybe (), join [[1], [2]], zipWithM (\a b -> Just (a + b)) [1] [2], msum [Nothing, Just 1])
-- (["aa","ab","ba","bb"],[[1,2],[1],[2],[]],[3,-1,1,-3],Nothing,[1,2],Just [3],Just 1)
-- >>> (mconcat ["a", "b"], Just "a" <> Nothing, compare 1 1 <> GT, foldMap show [1, 2], fmap succ (1, 2), Identity 1 >>= Identity . succ, fix (\r n -> if n == 0 then 1 else n * r (n - 1)) 5)
-- ("ab",Just "a",GT,"12",(1,3),Identity 2,120)
-- >>> ((1, 'a', "b") < (1, 'a', "c"), compare [1, 2] [1], Nothing < Just 0, Left 9 < Right 0, (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15))
-- (True,GT,True,True,(1,2,3,4,5,6,7,8,9,10,11,12,13,14,15))
