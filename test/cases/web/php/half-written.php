<?php
class Cart
{
    public $items = 1
    public function add($item
    {
    }

    public function total()
    {
        if ($this->items) {
            return 'open;
    }

    public function clear() {}
}

$value =
function after() {}
