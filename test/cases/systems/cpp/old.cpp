namespace geo { class Point { int x; }; }
