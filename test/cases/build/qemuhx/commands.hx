HXCOMM @item hidden
STEXI
@item info @var{what}
ETEXI
SQMP
query-status
------------
EQMP
