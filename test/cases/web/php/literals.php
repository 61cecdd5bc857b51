<p>function markup() {} isn't code</p>
<?xml version="1.0"?>
<?php
function heredoc() {
    return <<<TEXT
        it's } function hidden() {}
        TEXTUAL
        TEXT . <<<'RAW'
}
RAW;
}
function interpolation() { return "{$a["}'"]} \" }" . `}`; }
function template() { ?> } it's <?= $a ?> <?php }
// the comment ends here ?> function markup() {} <?php
# function comment() {}
/* function comment() {} */
function last() {}
