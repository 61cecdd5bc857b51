-- Calls of the standard modules, one a line, for library.test.js to compare with GHC's on random input.
module Standard where

import Control.Applicative
import Control.Monad
import Data.Array
import Data.Bifunctor
import Data.Bool
import Data.Char
import Data.Foldable
import Data.Functor
import Data.Functor.Identity
import qualified Data.IntMap as I
import qualified Data.IntMap.Strict as IS
import qualified Data.IntSet as J
import Data.List
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.List.NonEmpty as N
import qualified Data.Map as M
import qualified Data.Map.Strict as MS
import Data.Monoid
import Data.Ord
import qualified Data.Semigroup as G
import qualified Data.Set as S
import qualified Data.Text as T
import Data.Traversable
import Data.Void
import Numeric
import Text.Read (readEither, readMaybe)

calls :: ([Int], [Int], Int, Int, String, String, Double) -> [String]
calls (xs, ys, k, n, s, short, x) =
  [ show (a, b, Just a, M.singleton k n, M.fromSet negate p, M.fromListWith (-) kvs, M.fromListWithKey f3 kvs)
  , show (M.fromAscList up, M.fromDescList (reverse up), M.fromAscListWith (-) up, M.fromAscListWithKey f3 up)
  , show (M.fromDistinctAscList (M.toAscList a), M.fromDistinctDescList (M.toDescList a), read (show a) == a)
  , show (M.insert k n a, M.insertWith (-) k n a, M.insertWithKey f3 k n a, M.insertLookupWithKey f3 k n a)
  , show (M.delete k a, M.adjust negate k a, M.adjustWithKey (-) k a, M.update half k a, M.updateWithKey half2 k a)
  , show (M.alter (maybe (Just n) half) k a, M.alterF (\old -> [Nothing, fmap succ old, Just 0]) k a)
  , show (M.lookup k a, a M.!? k, map (a M.!) xs, M.findWithDefault n k a, M.member k a, M.notMember k a)
  , show (M.lookupLT k a, M.lookupLE k a, M.lookupGT k a, M.lookupGE k a, M.null a, M.size a)
  , show (M.union a b, M.unionWith (-) a b, M.unionWithKey f3 a b, M.unions [b, a], M.unionsWith (-) [a, b, a])
  , show (a M.\\ b, M.differenceWith half2 a b, M.differenceWithKey (\i -> half2 . (+ i)) a b)
  , show (M.intersection a b, M.intersectionWith (-) a b, M.intersectionWithKey f3 a b, M.disjoint a b, M.compose a b)
  , show (M.mergeWithKey (const half2) (M.map negate) (M.filter even) a b, M.restrictKeys a q, M.withoutKeys a q)
  , show [(M.isSubmapOf c a, M.isProperSubmapOf c a, M.isSubmapOfBy (<=) c a) | c <- [a, b, M.delete k a]]
  , show (M.mapWithKey (-) a, M.traverseWithKey (\i v -> ([i], -v)) a, M.mapAccum step n a)
  , show (M.mapAccumWithKey (\acc i -> step (acc * i)) 1 (M.take 4 a), traverse half a, sum a, length a, toList a)
  , show (M.mapKeys abs a, M.mapKeysWith (-) abs a, M.mapKeysMonotonic (* 2) a, M.keys a, M.elems a, M.keysSet a)
  , show (M.foldr (-) n a, M.foldr' (-) n a, M.foldl (-) n a, M.foldl' (-) n a, M.foldMapWithKey (\i v -> [i, v]) a)
  , show (M.foldrWithKey f3 n a, M.foldrWithKey' f3 n a, M.foldlWithKey f3 n a, M.foldlWithKey' f3 n a)
  , show (M.filterWithKey (<) a, M.partition even a, M.partitionWithKey (<) a, M.mapMaybe half a, M.mapEither side a)
  , show (M.takeWhileAntitone (< k) a, M.dropWhileAntitone (< k) a, M.split k a, M.splitLookup k a)
  , show (M.lookupIndex k a, map (`M.findIndex` a) xs, [(M.elemAt i a, M.deleteAt i a) | i <- [0 .. M.size a - 1]])
  , show (M.take n a, M.drop n a, M.splitAt n a, M.lookupMin a, M.lookupMax a, M.deleteMin a, M.deleteMax a)
  , show (M.minView a, M.maxView a, M.minViewWithKey a, M.maxViewWithKey a, compare a b, a == b, a <> b <> mempty)
  , show [(M.deleteFindMin a, M.deleteFindMax a) | not (null a)]
  , show (map M.valid (scanl (flip M.delete) big ys ++ [M.filter even big, M.drop 90 big, a <> big, big M.\\ a]))
  , show (MS.singleton k n, MS.fromSet negate p, MS.fromList kvs, MS.fromListWith (-) kvs, MS.fromListWithKey f3 kvs)
  , show (MS.insert k n a, MS.insertWithKey f3 k n a, MS.adjustWithKey (-) k a, MS.updateWithKey half2 k a)
  , show (MS.unionWithKey f3 a b, MS.unionsWith (-) [a, b], MS.intersectionWith (-) a b, MS.map negate a)
  , show (MS.mapMaybe half a, I.fromListWith (-) kvs, I.lookupLE k (I.fromList kvs), I.keysSet (I.fromAscList up))
  , show (IS.insertWith (-) k n (IS.fromList kvs), IS.singleton k n <> IS.empty, IS.fromListWithKey f3 kvs)
  , show (J.map abs (J.fromList xs), J.toList (J.insert k J.empty `J.union` J.singleton n), J.fromAscList (sort xs))
  , show (p, Just p, S.fromAscList (sort xs), S.fromDescList (sortOn Down xs), S.powerSet (S.take 4 p))
  , show (S.insert k p, S.delete k p, S.member k p, S.notMember k p, S.null p, S.size p, read (show p) == p)
  , show (S.lookupLT k p, S.lookupLE k p, S.lookupGT k p, S.lookupGE k p, S.lookupIndex k p, map (`S.findIndex` p) xs)
  , show [(S.isSubsetOf c p, S.isProperSubsetOf c p, S.disjoint c p, compare c p) | c <- [p, q, S.delete k p]]
  , show (S.unions [p, q], p S.\\ q, S.intersection p q, S.cartesianProduct (S.take 3 p) q, S.disjointUnion p q)
  , show (S.partition even p, S.spanAntitone (< k) p, S.split k p, S.splitMember k p, S.splitAt n p, S.drop n p)
  , show ([(S.elemAt i p, S.deleteAt i p) | i <- [0 .. S.size p - 1]], S.map abs p, S.mapMonotonic succ p)
  , show (S.foldr (-) n p, S.foldr' (-) n p, S.foldl (-) n p, S.foldl' (-) n p, S.toDescList p, elem k p, sum p)
  , show (S.minView p, S.maxView p, [(S.deleteFindMin p, S.deleteFindMax p) | not (null p)])
  , show (row, Just row, bounds row, indices row, elems row, map (row !) (indices row), fmap negate row, sum row)
  , show (row // [(i, v) | (i, v) <- kvs, inRange (bounds row) i], traverse half row, row == fmap abs row)
  , show (accumArray (-) n (-9, 9) kvs, array (bounds row) (reverse (assocs row)), compare row (fmap abs row))
  , show (ixmap (bounds row) (\i -> k + snd (bounds row) - i) row, listArray ((0, 'a'), (n, 'b')) [k ..])
  , show (let table = listArray (0, 30) [if i < 2 then k else table ! (i - 1) + table ! (i - 2) | i <- [0 .. 30]] in table)
  , show (let r = ((k, False, 0), (3, True, n)) in (rangeSize r, map (index r) (range r), inRange r (0, True, 1)))
  , show (let r = ((0, LT, (), 'a'), (n, EQ, (), 'b')) in (range r, rangeSize r, map (index r) (range r)))
  , show (t, T.unpack t, T.cons 'x' t, T.snoc t 'x', T.append t u, T.uncons t, T.unsnoc t, read (show t) == t)
  , show [(T.head t, T.last t, T.tail t, T.init t, T.maximum t, T.minimum t, T.foldl1 max t, T.index t 0) | s /= ""]
  , show (T.reverse t, T.strip t, T.stripStart t, T.stripEnd t, T.toUpper t, T.toLower t, T.toCaseFold t)
  , show (T.toTitle (T.filter (/= '\xDF') t), T.null t, T.length t, T.compareLength t n, compare t u, mconcat [t, u])
  , show (T.map succ t, T.intercalate u [t, t], T.intersperse '.' t, T.transpose [t, u], T.replace u (T.pack "<>") t)
  , show (T.justifyLeft n '.' u, T.justifyRight n '.' u, T.center n '.' u, T.replicate n u, T.concatMap (`T.cons` u) t)
  , show (T.foldl (flip (:)) "" t, T.foldr (:) "" t, T.any isUpper t, T.all isLetter t, T.scanl max 'B' t)
  , show (T.scanr max 'B' t, T.mapAccumL (flip (,)) 'x' t, T.mapAccumR (flip (,)) 'x' t, T.unfoldrN n uncons s)
  , show (T.take n t, T.drop n t, T.takeEnd n t, T.dropEnd n t, T.splitAt n t, T.chunksOf n t)
  , show [g isLetter t | g <- [T.takeWhile, T.dropWhile, T.takeWhileEnd, T.dropWhileEnd, T.dropAround, T.filter]]
  , show ([g isLetter t | g <- [T.span, T.break, T.partition]], T.split isSpace t, T.find isUpper t)
  , show (T.breakOn u t, T.breakOnEnd u t, T.breakOnAll u t, T.splitOn u t, T.count u t, T.findIndex isUpper t)
  , show (T.group t, T.inits u, T.tails u, T.lines t, T.words t, T.unlines [t, u], T.unwords [t, u])
  , show (T.isPrefixOf u t, T.isSuffixOf u t, T.isInfixOf u t, T.stripPrefix u t, T.stripSuffix u (t <> u))
  , show (T.commonPrefixes t u, T.commonPrefixes (u <> t) (u <> u), T.zip t u, T.zipWith max t u, T.elem 'a' t)
  , show (e, Just e, N.nonEmpty xs, N.head e, N.tail e, N.last e, N.init e, n N.<| e, N.uncons e, N.length e)
  , show (N.reverse e, N.take 9 (N.cycle e), N.take n (N.iterate succ k), N.inits ys, N.tails ys, e <> e, e N.!! 0)
  , show (N.scanl (-) n e, N.scanr (-) n e, N.scanl1 (-) e, N.scanr1 (-) e, N.transpose (e :| [n :| ys]))
  , show (N.sort e, N.sortWith abs e, N.insert n ys, N.splitAt n e, N.span even e, N.partition even e, N.nub e)
  , show (N.group s, N.groupAllWith abs xs, N.group1 e, N.groupAllWith1 even e, N.intersperse n e, N.xor (even <$> e))
  , show (N.unzip (N.zip e (n :| ys)), e >>= \v -> v :| [n], traverse half e, N.unfoldr (\v -> (v, half v)) 24)
  , show (foldMap (\v -> (Sum v, Product v, Dual [v])) xs, foldMap (\v -> (All (v > k), Any (v > k))) xs, Sum k * 2 - 1)
  , show (foldMap (First . half) xs, foldMap (Last . half) xs, appEndo (foldMap (Endo . (-)) xs) n)
  , show (getAlt (foldMap (Alt . half) xs), getAp (foldMap (Ap . fmap Sum . half) ys), side k <> side n)
  , show (foldMap G.Min xs, foldMap G.Max xs, G.sconcat (G.First <$> e), G.sconcat (G.Last <$> e))
  , show (G.sconcat (fmap (\v -> (G.Min (G.Arg (even v) v), G.Max (G.Arg (even v) v))) e))
  , show (G.stimes (abs n + 1) u, G.mtimesDefault (abs n) ys, take 5 (G.cycle1 short))
  , show (G.stimes (abs n) (short, (Sum k, Just [n], LT), (a, p)), G.stimes (abs n) (Dual ys, First (half k), Any True))
  , show (bimap negate show (k, n), first negate (side k), second negate (side k), half k $> n, void (half k))
  , show (mapAccumL step n xs, mapAccumR step n xs, mapAccumR step n a, for ys half, foldMapDefault show e)
  , show (fmapDefault negate e, bool k n (k < n), vacuous (Nothing :: Maybe Void) :: Maybe Int, fmap getDown [Down k])
  , show (Down k, Identity k, Const k :: Const Int (), getConst (traverse (Const . show) xs), half k <&> negate)
  , show (foldlM half2 k ys, foldrM half2 k ys, foldr' (-) n xs, foldMap' show xs, sequenceA_ (map half ys))
  , show (foldM_ half2 k ys, zipWithM_ half2 xs ys, mapAndUnzipM (fmap (step n) . half) ys, negate <$!> half k)
  , show (liftM3 f3 [k] ys [n], liftM5 (,,,,) [k] [n] short [x] ys, forever (Left k) :: Either Int (), msum [xs, ys])
  , show ((-) <$> ZipList xs <*> ZipList ys, ZipList xs <|> ZipList ys, [k, n] <**> [negate, abs], userError short)
  , show (unzip4 (zip4 xs ys s s), unzip5 (zip5 xs ys s s ys), unzip6 (zip6 s xs ys s s ys))
  , show (unzip7 (zip7 xs s xs ys s s ys), map toTitle (s ++ ['\x1C3' .. '\x1CD'] ++ "\x1F1\x1F3\x10D0"))
  , show (readEither (show k) :: Either String Int, readEither s :: Either String Int, readMaybe (show e) == Just e)
  , show (showIntAtBase (abs n + 2) intToDigit (k * k * 77) "", showSigned showInt 7 k "", lexDigits (show x))
  , show [[g places y "" | g <- [showEFloat, showFFloat]] | places <- [Nothing, Just n], y <- [x, x / 1e4, x * 1e9]]
  , show [[showGFloat places y "" | places <- [Nothing, Just n]] | y <- [x, x / 1e4, x * 1e9]]
  , show (showFloat x "", floatToDigits 10 (abs x / 7), floatToDigits 2 (fromIntegral (abs k) / 3 :: Float))
  , show (readSigned readFloat (show x ++ s) :: [(Double, String)], readInt 2 (`elem` "ab") (subtract 97 . ord) s)
  ]
  where
    kvs = zip xs [n ..]
    up = sortOn fst kvs
    (a, b) = (M.fromList kvs, M.fromList (zip ys (xs ++ [0 ..])))
    big = M.fromList (zip [-20 .. 100] (cycle (k : xs)))
    (p, q) = (S.fromList xs, S.fromList ys)
    row = listArray (k, k + length xs - 1) xs
    (t, u) = (T.pack s, T.pack short)
    e = k :| xs

f3 :: Int -> Int -> Int -> Int
f3 i v w = i + 2 * v - w

half :: Int -> Maybe Int
half v = if even v then Just (v `div` 2) else Nothing

half2 :: Int -> Int -> Maybe Int
half2 v w = half (v - w)

side :: Int -> Either Int Int
side v = if even v then Left v else Right v

step :: Int -> Int -> (Int, Int)
step acc v = (v - acc, acc + 2 * v)
