; a comment
tool(1)

# NAME

## Options

```
# literal
```
