project('shop', 'c')
sources = ['a.c'] # hidden = 1
sources += ['b.c']
text = '''
no = 1
'''
if get_option('x') == 'y'
  lib = both_libraries('core', sources, install: true, name = 1)
endif
foreach name, value : table
  test('t-' + name, exe)
  executable(name, 'a.c')
endforeach
benchmark('fast', exe)
alias_target('all-docs', a)
jar('app')
shared_module('plug')
build_target('bt')
vcs_tag('no')
subdir('src')
gnome.test('method')
run_target(
  'lint')
