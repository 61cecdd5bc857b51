-- 
A sender
fun and games since 1999
