Prose : with a colon.

> %name parse
> %tokentype { Char }
> %%
> start : { () }

> {
> happyError = undefined
> }
