class DRAFT
feature
	nameless alias "" do end
	unended
		do
			if ready then
		end
	whole
		do
		end
feature
	last: INTEGER
end
