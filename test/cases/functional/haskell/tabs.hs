class Tabbed a where
	first :: a
        second :: a
