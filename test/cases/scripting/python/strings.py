nested = f"{menu["def"]} {f'{x!r:>{width}}'} {{" ; after_nested = 1
spread = f"{
    total  # "
}"
after_spread = f"{price:#x} {'#'} \N{BULLET} {d:'^5}"; same_line = 1
raw = rf'\{x}\''
text = '''
def hidden(): \'''
'''
joined = "a\
class Hidden:"
half = f"{name"
after_half = 1
