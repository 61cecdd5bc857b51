module Data.Text.Encoding (encodeUtf8, decodeUtf8, decodeLatin1) where

import Data.ByteString (ByteString)
import qualified Data.ByteString as B
import Data.Word ()
import Internal.Text

encodeUtf8 :: Text -> ByteString
encodeUtf8 (Text s) = B.pack (map fromIntegral (concatMap (units . ord) s))

units :: Int -> [Int]
units n | n < 0x80 = [n]
        | n < 0x800 = [0xC0 + n `div` 0x40, following 1]
        | isBetween 0xD800 0xDFFF n = error "Text: a surrogate"
        | n < 0x10000 = [0xE0 + n `div` 0x1000, following 0x40, following 1]
        | otherwise = [0xF0 + n `div` 0x40000, following 0x1000, following 0x40, following 1]
  where following unit = 0x80 + n `div` unit `mod` 0x40

decodeUtf8, decodeLatin1 :: ByteString -> Text
decodeLatin1 = Text . map (chr . fromIntegral) . B.unpack
decodeUtf8 = Text . go . map fromIntegral . B.unpack
  where go :: [Int] -> String
        go [] = []
        go (b : bs) | b < 0x80 = chr b : go bs
                    | b < 0xC0 = invalid
                    | b < 0xE0 = finish 0x80 (1 :: Int) (b - 0xC0) bs
                    | b < 0xF0 = finish 0x800 2 (b - 0xE0) bs
                    | otherwise = finish 0x10000 3 (b - 0xF0) bs
        finish least 0 n bs | isBetween least 0x10FFFF n && not (isBetween 0xD800 0xDFFF n) = chr n : go bs
        finish least left n (b : bs) | left > 0 && isBetween 0x80 0xBF b = finish least (left - 1) (n * 0x40 + b - 0x80) bs
        finish _ _ _ _ = invalid
        invalid = error "decodeUtf8: the bytes are not UTF-8"
