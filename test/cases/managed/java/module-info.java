import shop.spi.Till;

@Deprecated
open module shop.stock {
    requires transitive java.sql;
    exports shop.stock to shop.front;
    uses Till;
}
