evens = [x|x<-[0,2..]]
between = 1
query = [sql|
inQuote = 1
|]
