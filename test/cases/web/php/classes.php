<?php
namespace Shop\Orders;

use Shop\Money, \Shop\Tax as Levy;
use function Shop\{round, floor as down};
use Shop\{Stock, const LIMIT, function count};

#[Entity(table: 'orders', options: ['a' => ']'])]
abstract readonly class Order extends Record implements \Countable, Priced
{
    use Stamps, Names { Stamps::id insteadof Names; id as protected key; }

    public const OPEN = 1, CLOSED = 2;
    final protected const ?string PREFIX = null;
    var $legacy;
    private static ?\Shop\Money $total = null, $tax;
    public (A&B)|null $either;
    public private(set) self $next;
    public string $label {
        get => $this->name;
        set(string $value) { $this->name = $value; }
    }

    public function __construct(
        #[Id] private int $id, // the key
        protected readonly array $lines = ['a' => 1],
        $plain = self::OPEN,
        public int|false &$count = -1,
    ) {}

    abstract protected function &list(?int $a = 1 + 2, string $b = "x", ...$rest): static;
    public function class(): parent { return Order::class; }
}

interface Priced extends Named, Sized { function price(): self; }
trait Stamps { public $stamp; }

enum State: string implements Priced
{
    case Open = 'open';
    case Default = 'default';
    const FIRST = self::Open;
    public function price(): self {}
}
